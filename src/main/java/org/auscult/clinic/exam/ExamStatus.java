package org.auscult.clinic.exam;

public enum ExamStatus {
    OPEN,
    SIGNED,
    /** Reopened after signing. The signed report stands until the amendment is signed. */
    AMENDING,
    VOIDED
}
