package org.auscult.corpus;

import org.auscult.sound.TimeSpan;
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
        HOLO;

        /** The part of a systole or diastole that a murmur of this timing fills. */
        public TimeSpan partOf(TimeSpan phase) {
            double length = phase.seconds();
            return switch (this) {
                case EARLY -> new TimeSpan(phase.start(), phase.start() + 0.55 * length);
                case MID -> new TimeSpan(phase.start() + 0.2 * length, phase.end() - 0.2 * length);
                case LATE -> new TimeSpan(phase.end() - 0.55 * length, phase.end());
                case HOLO -> phase;
            };
        }

        /** As a cardiologist says it of a systolic murmur. */
        public String inSystole() {
            return switch (this) {
                case EARLY -> "early systolic";
                case MID -> "mid-systolic";
                case LATE -> "late systolic";
                case HOLO -> "holosystolic";
            };
        }
    }
}
