package org.auscult.corpus;

import java.util.List;
import org.auscult.base.Slugs;
import org.auscult.corpus.text.Words;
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

    private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv", "v", "vi");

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

    /** Reads a timing such as {@code early}, {@code Mid-systolic} or {@code Holosystolic}; null for any other text. */
    public static @Nullable Timing timingOf(String text) {
        String part = Words.slug(text).replaceFirst("-?(sy|dia)stolic$", "");
        return Slugs.find(Timing.class, part.equals("pan") ? "holo" : part).orElse(null);
    }

    /** Reads a grade such as {@code 3}, {@code 3/6} or {@code III/VI}; null for any other text. */
    public static @Nullable Integer gradeOf(String text) {
        String grade = Words.slug(text).replaceFirst("-(vi|6|0)$", "");
        if (grade.matches("[1-6]")) {
            return Integer.valueOf(grade);
        }
        return ROMAN.contains(grade) ? ROMAN.indexOf(grade) + 1 : null;
    }
}
