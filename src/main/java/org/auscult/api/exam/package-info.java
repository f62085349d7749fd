/** Exams and the worklist. */
@NullMarked
package org.auscult.api.exam;

import org.jspecify.annotations.NullMarked;
