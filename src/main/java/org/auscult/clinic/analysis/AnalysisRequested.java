package org.auscult.clinic.analysis;

/** Fired inside a transaction that leaves an analysis pending. */
public record AnalysisRequested() {}
