package org.auscult.learn.data;

import org.auscult.label.TimedLabel;

/** What a model learns to predict. */
public enum Target {
    /** One class for each recording. */
    DIAGNOSIS(OutcomeCoding.ONE_OF),
    /** Any number of findings for each recording, and where they are. */
    FINDINGS(OutcomeCoding.ANY_OF),
    /** One class for each marked breath cycle: normal, crackle, wheeze or both (ICBHI's challenge task). */
    CYCLES(OutcomeCoding.ONE_OF),
    /** The parts of each heartbeat, and one class for each recording. */
    SEGMENTS(OutcomeCoding.ONE_OF),
    /** The same as {@link #FINDINGS}, and where each breath begins. */
    BREATHS(OutcomeCoding.ANY_OF);

    private final OutcomeCoding coding;

    Target(OutcomeCoding coding) {
        this.coding = coding;
    }

    /** Whether it learns from the same labels as the other, so that one dataset serves both. */
    public boolean sharesLabelsWith(Target other) {
        return withoutSegments() == other.withoutSegments();
    }

    /** The target that gives the same classes, and marks neither beats nor breaths. */
    public Target withoutSegments() {
        return switch (this) {
            case SEGMENTS -> DIAGNOSIS;
            case BREATHS -> FINDINGS;
            case DIAGNOSIS, FINDINGS, CYCLES -> this;
        };
    }

    /** Whether a marked segment shows what this target marks. */
    public boolean learnsFrom(TimedLabel segment) {
        return segment.label().equals(TimedLabel.BREATH) ? this == BREATHS : this == SEGMENTS;
    }

    /** Whether it marks beats or breaths. */
    public boolean marksSegments() {
        return this != withoutSegments();
    }

    OutcomeCoding coding() {
        return coding;
    }
}
