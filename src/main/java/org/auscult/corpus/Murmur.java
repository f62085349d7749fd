package org.auscult.corpus;

import org.jspecify.annotations.Nullable;

/**
 * What a source says about a murmur that is audible in a recording.
 *
 * @param systolic null if there is none in systole, or its timing is not given
 * @param grade of the systolic murmur, from 1 to 6 on Levine's scale
 */
public record Murmur(
        @Nullable Timing systolic,
        @Nullable Timing diastolic,
        @Nullable Integer grade) {
    /** The part of systole or diastole that a murmur fills. */
    public enum Timing {
        EARLY,
        MID,
        LATE,
        HOLO
    }
}
