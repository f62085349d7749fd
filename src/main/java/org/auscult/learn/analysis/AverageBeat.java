package org.auscult.learn.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Precision;
import org.auscult.label.TimedLabel;
import org.auscult.learn.output.Beat;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;

/**
 * The loudness of a typical beat over time: the median over the clear beats, aligned on S1. Noise differs from beat to
 * beat and drops out, while a murmur stays.
 *
 * @param beats how many went into it
 * @param step the seconds that each level covers
 * @param levels from 0 to 1
 * @param sounds where S1 and S2 lie in it
 */
public record AverageBeat(int beats, double step, List<Double> levels, List<TimedLabel> sounds) {
    private static final double STEP_SECONDS = 0.01;
    private static final double LEAD_SECONDS = 0.06;

    /** Lower sound is much louder, and would hide a murmur. */
    private static final double LOWEST_HERTZ = 80;

    /** There must be at least one beat. */
    static AverageBeat of(Sound sound, List<Beat> beats) {
        Sound audible = Filters.highPass(sound, 2, LOWEST_HERTZ);
        int length = (int) Math.round(STEP_SECONDS * sound.rate());
        double[] levels = IntStream.range(0, (int) (median(beats, Beat::seconds) / STEP_SECONDS))
                .mapToDouble(step -> median(beats, beat -> {
                    double time = beat.s1().start() - LEAD_SECONDS + step * STEP_SECONDS;
                    return audible.excerpt((int) (time * sound.rate()), length).rms();
                }))
                .toArray();
        double loudest = Math.max(Double.MIN_NORMAL, StatUtils.max(levels));
        return new AverageBeat(
                beats.size(),
                STEP_SECONDS,
                Arrays.stream(levels)
                        .mapToObj(level -> Precision.round(level / loudest, 3))
                        .toList(),
                List.of(typical(TimedLabel.S1, beats, Beat::s1), typical(TimedLabel.S2, beats, Beat::s2)));
    }

    public double seconds() {
        return step * levels.size();
    }

    private static TimedLabel typical(String label, List<Beat> beats, Function<Beat, TimeSpan> sound) {
        return new TimedLabel(
                new TimeSpan(
                        typicalTime(beats, sound.andThen(TimeSpan::start)),
                        typicalTime(beats, sound.andThen(TimeSpan::end))),
                label);
    }

    private static double typicalTime(List<Beat> beats, Function<Beat, Double> time) {
        return Precision.round(
                LEAD_SECONDS
                        + median(beats, beat -> time.apply(beat) - beat.s1().start()),
                3);
    }

    private static double median(List<Beat> beats, ToDoubleFunction<Beat> value) {
        return StatUtils.percentile(beats.stream().mapToDouble(value).toArray(), 50);
    }
}
