package org.auscult.label;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.auscult.sound.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * A labelled stretch of a recording, in seconds: a finding, a breath or a part of a heartbeat. One of no length is a point.
 * Time that no label covers is unmarked, and need not be silent.
 *
 * @param label findings that were heard together are joined by {@code +}; empty for a breath in which none was
 * @param probability null unless a model detected a finding here
 * @param band null unless it was drawn on a spectrogram
 */
public record TimedLabel(
        String label,
        double start,
        double end,
        @Nullable Double probability,
        @Nullable Band band) {
    public static final String S1 = "s1";
    public static final String SYSTOLE = "systole";
    public static final String S2 = "s2";
    public static final String DIASTOLE = "diastole";
    public static final String BREATH = "breath";

    /** A range of frequencies, in hertz. */
    public record Band(double low, double high) {
        public Band {
            if (!(low >= 0 && high >= low && Double.isFinite(high))) {
                throw new IllegalArgumentException("A band cannot run from " + low + " Hz to " + high + " Hz");
            }
        }
    }

    public TimedLabel(TimeSpan span, String label) {
        this(span, label, null);
    }

    public TimedLabel(TimeSpan span, String label, @Nullable Band band) {
        this(label, span.start(), span.end(), null, band);
    }

    public static TimedLabel ofFindings(TimeSpan span, Collection<String> findings) {
        return new TimedLabel(span, String.join("+", new TreeSet<>(findings)));
    }

    public TimeSpan span() {
        return new TimeSpan(start, end);
    }

    /** In alphabetical order. */
    public Set<String> findings() {
        return label.isEmpty() ? Set.of() : new TreeSet<>(List.of(label.split("\\+")));
    }

    public TimedLabel at(TimeSpan other) {
        return new TimedLabel(label, other.start(), other.end(), probability, band);
    }

    public TimedLabel named(String other) {
        return new TimedLabel(other, start, end, probability, band);
    }

    public TimedLabel withProbability(double detected) {
        return new TimedLabel(label, start, end, detected, band);
    }

    /** In order of time, without overlaps or points. Of two that overlap, the later starts where the earlier ends. */
    public static List<TimedLabel> inSequence(Collection<TimedLabel> marked) {
        List<TimedLabel> sequence = new ArrayList<>();
        double covered = 0;
        for (TimedLabel next : marked.stream()
                .sorted(Comparator.comparingDouble(TimedLabel::start))
                .toList()) {
            double start = Math.max(covered, next.start);
            if (next.end > start) {
                covered = next.end;
                sequence.add(next.at(new TimeSpan(start, covered)));
            }
        }
        return List.copyOf(sequence);
    }
}
