/** Exams: one visit of one patient, from its first recording to its signed report. */
@NullMarked
package org.auscult.clinic.exam;

import org.jspecify.annotations.NullMarked;
