package org.auscult.clinic.analysis;

public enum AnalysisState {
    PENDING,
    DONE,
    FAILED
}
