/** Sending an exam to the physicians, claiming it, and returning it for a retake. */
@NullMarked
package org.auscult.clinic.handover;

import org.jspecify.annotations.NullMarked;
