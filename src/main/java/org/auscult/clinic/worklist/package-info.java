/** The exams that wait for a physician, the most abnormal first. */
@NullMarked
package org.auscult.clinic.worklist;

import org.jspecify.annotations.NullMarked;
