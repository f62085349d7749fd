/** Rounds: the recordings of one exam that share a tag, which are compared before and after. */
@NullMarked
package org.auscult.clinic.round;

import org.jspecify.annotations.NullMarked;
