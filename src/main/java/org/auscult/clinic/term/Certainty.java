package org.auscult.clinic.term;

/** How sure the physician is of a diagnosis. */
public enum Certainty {
    CONFIRMED,
    SUSPECTED
}
