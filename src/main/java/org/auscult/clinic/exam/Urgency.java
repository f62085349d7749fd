package org.auscult.clinic.exam;

/** Set by a person, so it outranks every model. */
public enum Urgency {
    ROUTINE,
    URGENT
}
