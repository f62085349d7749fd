/** Signed reports, their PDF, and their release as training labels. */
@NullMarked
package org.auscult.clinic.report;

import org.jspecify.annotations.NullMarked;
