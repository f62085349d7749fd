package org.auscult.clinic.term;

import org.auscult.label.Term;

/** What is to happen next. The note says when, and to whom. */
public enum CarePlan implements Term {
    REASSURE("Reassure"),
    REVIEW("Review again"),
    REFER("Refer"),
    EMERGENCY("Emergency care now");

    private final String label;

    CarePlan(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
