package org.auscult.clinic.exam;

/** Whose turn it is in an exam. */
public enum HandOverStage {
    /** A physician opened it, and needs no hand-over to review it. */
    DIRECT,
    /** A nurse opened it, and has not sent it yet. */
    RECORDING,
    SENT,
    CLAIMED,
    RETURNED,
    /** It was signed or voided. */
    CLOSED
}
