package org.auscult.clinic.term;

/** What is to happen next. The note says when, and to whom. */
public enum CarePlan {
    REASSURE("Reassure"),
    REVIEW("Review again"),
    REFER("Refer"),
    EMERGENCY("Emergency care now");

    private final String label;

    CarePlan(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
