/** A physician's own assessment of an exam, while it is still a draft. */
@NullMarked
package org.auscult.clinic.review;

import org.jspecify.annotations.NullMarked;
