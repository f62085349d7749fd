package org.auscult.clinic.term;

import java.util.Collection;
import org.auscult.label.Finding;

/** The state of a position on the chest map. Each has a shape of its own, so colour is never the only signal. */
public enum Mark {
    EMPTY,
    UNJUDGED,
    /** A model has detected something, and the physician has chosen nothing yet. */
    DETECTED,
    NORMAL,
    ABNORMAL;

    public static Mark of(Collection<Finding> findings, boolean recorded) {
        if (findings.stream().anyMatch(Finding::isAbnormal)) {
            return ABNORMAL;
        }
        if (findings.contains(Finding.NORMAL)) {
            return NORMAL;
        }
        return recorded ? UNJUDGED : EMPTY;
    }
}
