package org.auscult.annotation;

/** How far a recording is on the way to an agreed result. */
public enum Standing {
    /** It has fewer opinions than are asked for. */
    WAITING,
    DISPUTED,
    AGREED,
    ADJUDICATED
}
