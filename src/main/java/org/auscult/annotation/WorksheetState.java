package org.auscult.annotation;

public enum WorksheetState {
    DRAFT,
    SKIPPED,
    /** Unchanged since its last version was submitted. */
    SUBMITTED
}
