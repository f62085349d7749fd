package org.auscult.clinic.analysis;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.corpus.Murmur;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.AverageBeat;
import org.auscult.learn.analysis.Measurements;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.learn.model.Task;
import org.auscult.sound.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * What was measured in a heart recording. A signed report keeps a copy.
 *
 * @param murmurTiming null unless a murmur was heard and its timing is sure enough
 * @param typicalBeats S1, S2 and any murmur in a few consecutive beats, against which the reading can be checked
 */
public record HeartReading(
        Measurements measurements,
        Murmur.@Nullable Timing murmurTiming,
        List<TimedLabel> typicalBeats,
        @Nullable AverageBeat averageBeat) {
    private static final int TYPICAL_BEATS = 5;

    static Optional<HeartReading> of(Analysis analysis) {
        List<TimedLabel> sounds = analysis.segments();
        TaskResult result = analysis.results().get(Task.HEART.slug());
        if (result == null || sounds.isEmpty()) {
            return Optional.empty();
        }
        TimeSpan typical = typicalStretch(sounds);
        var marks = SoundMarks.of(List.of(result), sounds);
        return Optional.of(new HeartReading(
                analysis.measurements(),
                result.murmurTiming(),
                marks.segments().stream()
                        .filter(sound -> typical.contains(sound.start()))
                        .toList(),
                analysis.averageBeat()));
    }

    /** The consecutive beats whose lengths lie closest to the recording's median. */
    private static TimeSpan typicalStretch(List<TimedLabel> sounds) {
        double[] starts = sounds.stream()
                .filter(sound -> sound.label().equals(TimedLabel.S1))
                .mapToDouble(TimedLabel::start)
                .toArray();
        if (starts.length <= TYPICAL_BEATS) {
            return new TimeSpan(sounds.getFirst().start(), sounds.getLast().end());
        }
        double[] intervals = IntStream.range(1, starts.length)
                .mapToDouble(i -> starts[i] - starts[i - 1])
                .toArray();
        double median = StatUtils.percentile(intervals, 50);
        int first = IntStream.rangeClosed(0, intervals.length - TYPICAL_BEATS)
                .boxed()
                .min(Comparator.comparingDouble(from -> Arrays.stream(intervals, from, from + TYPICAL_BEATS)
                        .map(interval -> Math.abs(interval - median))
                        .sum()))
                .orElseThrow();
        return new TimeSpan(starts[first], starts[first + TYPICAL_BEATS]);
    }

    /** Such as "Heart rate 72 a minute". */
    public String rate() {
        Double rate = measurements.heartRate();
        return rate == null
                ? "No heart rate: too few beats were clear"
                : "Heart rate " + Math.round(rate) + " a minute";
    }

    /** Sentences on the rhythm and on a murmur's place; empty if there is nothing to say. */
    public String remarks() {
        return Stream.concat(
                        measurements.rhythm().stream(),
                        Stream.ofNullable(murmurTiming)
                                .map(timing -> "The model places the murmur as " + timing.inSystole()
                                        + "; check that by ear."))
                .collect(joining(" "));
    }

    public boolean hasMurmur() {
        return typicalBeats.stream().anyMatch(sound -> sound.label().equals(Finding.MURMUR.slug()));
    }
}
