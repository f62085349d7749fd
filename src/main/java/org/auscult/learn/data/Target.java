package org.auscult.learn.data;

import java.util.EnumSet;

/** What a model learns to predict. */
public enum Target {
    /** One class for each recording. */
    DIAGNOSIS(OutcomeCoding.ONE_OF),
    /** Any number of findings for each recording, and where they are. */
    FINDINGS(OutcomeCoding.ANY_OF),
    /** One class for each marked breath cycle: normal, crackle, wheeze or both (ICBHI's challenge task). */
    CYCLES(OutcomeCoding.ONE_OF),
    /** The parts of each heartbeat, and one class for each recording. */
    SEGMENTS(OutcomeCoding.ONE_OF);

    private final OutcomeCoding coding;

    Target(OutcomeCoding coding) {
        this.coding = coding;
    }

    /** Whether it learns from the same labels as the other, so that one dataset serves both. */
    public boolean sharesLabelsWith(Target other) {
        return this == other || EnumSet.of(this, other).equals(EnumSet.of(DIAGNOSIS, SEGMENTS));
    }

    OutcomeCoding coding() {
        return coding;
    }
}
