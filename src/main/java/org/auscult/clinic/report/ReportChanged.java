package org.auscult.clinic.report;

/** Fired under the exam's lock, inside the transaction that signs a report or retracts the last one that stood. */
public record ReportChanged(SignedReport report, boolean retracted) {}
