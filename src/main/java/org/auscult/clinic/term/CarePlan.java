package org.auscult.clinic.term;

import java.time.LocalDate;
import org.auscult.base.Times;
import org.auscult.label.Term;
import org.jspecify.annotations.Nullable;

/** What is to happen next. The note says to whom. */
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

    /** As in "Review again on 9 Jan 2027". */
    public String text(@Nullable LocalDate reviewOn) {
        return reviewOn == null ? label : label + " on " + Times.format(reviewOn);
    }
}
