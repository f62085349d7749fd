/** Files that wait for their patient, position and date, and the guesses at those. */
@NullMarked
package org.auscult.clinic.inbox;

import org.jspecify.annotations.NullMarked;
