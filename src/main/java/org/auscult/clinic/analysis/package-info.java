/** What the models make of each recording and of a whole exam, and the queue that gets it done. */
@NullMarked
package org.auscult.clinic.analysis;

import org.jspecify.annotations.NullMarked;
