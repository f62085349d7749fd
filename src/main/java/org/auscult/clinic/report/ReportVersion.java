package org.auscult.clinic.report;

import java.util.List;

/**
 * One version of an exam's report, with what a receiver of the others must be told.
 *
 * @param earlier the oldest first, retracted ones too
 * @param stands false once it is retracted or replaced
 */
public record ReportVersion(ReportContent content, List<ReportContent> earlier, boolean stands) {}
