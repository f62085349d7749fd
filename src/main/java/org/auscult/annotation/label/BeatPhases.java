package org.auscult.annotation.label;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** Completes marked S1 and S2 to the four phases that a model learns. */
final class BeatPhases {
    private static final double SHORTEST_SOUND_SECONDS = 0.06;
    private static final double LONGEST_SYSTOLE_SECONDS = 0.5;
    private static final double LONGEST_DIASTOLE_SECONDS = 1.5;

    /** A longer pause than this, beside the usual one, may hold a beat that was left unmarked. */
    private static final double LONGEST_PAUSE_SHARE = 1.6;

    private BeatPhases() {}

    static List<TimedLabel> of(Labelling labelling) {
        List<TimedLabel> sounds = TimedLabel.inSequence(labelling.regions().stream()
                .filter(region ->
                        region.label().equals(TimedLabel.S1) || region.label().equals(TimedLabel.S2))
                .map(region -> new TimedLabel(widened(region.span()), region.label()))
                .toList());
        return TimedLabel.inSequence(Stream.of(
                        sounds,
                        between(sounds, TimedLabel.S1, TimedLabel.SYSTOLE, LONGEST_SYSTOLE_SECONDS),
                        between(sounds, TimedLabel.S2, TimedLabel.DIASTOLE, LONGEST_DIASTOLE_SECONDS))
                .flatMap(List::stream)
                .toList());
    }

    /** Other programs mark a sound by one instant. */
    private static TimeSpan widened(TimeSpan span) {
        double margin = Math.max(0, SHORTEST_SOUND_SECONDS - span.seconds()) / 2;
        return new TimeSpan(Math.max(0, span.start() - margin), span.end() + margin);
    }

    private static List<TimedLabel> between(List<TimedLabel> sounds, String first, String phase, double longest) {
        List<TimeSpan> pauses = IntStream.range(1, sounds.size())
                .filter(i -> sounds.get(i - 1).label().equals(first)
                        && !sounds.get(i).label().equals(first))
                .mapToObj(i -> sounds.get(i - 1).span().until(sounds.get(i).span()))
                .filter(pause -> pause.seconds() <= longest)
                .toList();
        double usual = StatUtils.percentile(
                pauses.stream().mapToDouble(TimeSpan::seconds).toArray(), 50);
        return pauses.stream()
                .filter(pause -> pause.seconds() <= LONGEST_PAUSE_SHARE * usual)
                .map(pause -> new TimedLabel(pause, phase))
                .toList();
    }
}
