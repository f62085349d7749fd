package org.auscult.corpus;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.auscult.sound.TimeSpan;

/** One marked part of a heartbeat or a breath. Time that no segment covers is unmarked, and need not be silent. */
public record Segment(TimeSpan span, String label) {
    public static final String S1 = "s1";
    public static final String SYSTOLE = "systole";
    public static final String S2 = "s2";
    public static final String DIASTOLE = "diastole";
    public static final String BREATH = "breath";

    /** In order of time, without overlaps or empty segments. Of two that overlap, the later starts where the earlier ends. */
    public static List<Segment> inSequence(Collection<Segment> marked) {
        List<Segment> byStart = marked.stream()
                .sorted(Comparator.comparingDouble(segment -> segment.span.start()))
                .toList();
        List<Segment> sequence = new ArrayList<>();
        double covered = 0;
        for (Segment segment : byStart) {
            double start = Math.max(covered, segment.span.start());
            if (segment.span.end() > start) {
                covered = segment.span.end();
                sequence.add(new Segment(new TimeSpan(start, covered), segment.label));
            }
        }
        return List.copyOf(sequence);
    }
}
