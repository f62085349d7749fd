package org.auscult.lab.monitoring;

/** Whether a signed report agrees with one model's result for one recording. */
public enum Stance {
    AGREED,
    DISAGREED,
    ABSTAINED,
    /** The model answered, but the report gives nothing to hold the answer against. */
    UNJUDGED
}
