package org.auscult.annotation.label;

/** The quality of a recording, as a specialist hears it. The best comes first. */
public enum Grade {
    GOOD,
    /** Disturbed, but it can be interpreted. */
    FAIR,
    /** Not interpretable. */
    POOR
}
