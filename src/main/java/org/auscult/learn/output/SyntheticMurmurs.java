package org.auscult.learn.output;

import static org.auscult.sound.Draws.anyOf;
import static org.auscult.sound.Draws.chance;
import static org.auscult.sound.Draws.gain;
import static org.auscult.sound.Draws.logUniform;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.corpus.Murmur;
import org.auscult.learn.data.Example;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;
import org.auscult.sound.synthetic.Synthesizer;

/** Adds murmurs to a normal heart with marked beats, as noise in one band. The public sets have few faint, very loud or diastolic ones. */
final class SyntheticMurmurs {
    /** A diastolic murmur has faded by then, however long the diastole lasts. */
    private static final double LONGEST_SECONDS = 0.9;

    private static final double FADE_SECONDS = 0.015;

    private final Example example;
    private final Sound heart;
    private final List<Beat> beats;
    private final RandomGenerator random;
    private final float[] samples;

    SyntheticMurmurs(Example example, RandomGenerator random) {
        this.example = example;
        this.heart = example.sound().get();
        this.beats = Beat.among(example.segments());
        this.random = random;
        this.samples = heart.samples().clone();
    }

    Example faintSystolic() {
        return with(new Murmur(addFaintSystolic(), null, null));
    }

    /** It reaches into S1 and S2. */
    Example loudSystolic() {

        double before = random.nextDouble();
        double after = random.nextDouble();
        double diamond = random.nextDouble(0.2, 1.2);
        add(
                overQuiet(logUniform(random, 100, 330), 12, 30),
                beat -> new TimeSpan(
                        beat.s1().end() - before * beat.s1().seconds(),
                        beat.s2().start() + after * beat.s2().seconds()),
                part -> Math.pow(Math.sin(Math.PI * part), diamond));
        return with(new Murmur(diamond > 0.8 ? Murmur.Timing.MID : Murmur.Timing.HOLO, null, null));
    }

    /** Of aortic or pulmonary regurgitation: high, from S2 on, and often with a flow murmur in systole. */
    Example decrescendo() {
        double share = random.nextDouble(0.5, 1);
        double fall = random.nextDouble(0.5, 2);
        add(
                overQuiet(logUniform(random, 130, 480), 7, 26),
                beat -> ofDiastole(beat, -0.02, share),
                part -> Math.pow(1 - part, fall));
        return with(new Murmur(chance(random, 0.25) ? addFaintSystolic() : null, Murmur.Timing.EARLY, null));
    }

    /** Of mitral stenosis: low, a moment after S2, and swelling again before S1 while the atria beat. */
    Example rumble() {
        Sound noise = overQuiet(logUniform(random, 55, 220), 6, 22);
        double delay = random.nextDouble(0.01, 0.08);
        double dip = random.nextDouble(0.2, 0.9);
        add(noise, beat -> ofDiastole(beat, delay, 1), part -> 1 - dip * part);
        if (chance(random, 0.6)) {
            double seconds = random.nextDouble(0.1, 0.2);
            add(
                    noise.amplified(gain(random, -3, 6)),
                    beat -> new TimeSpan(Math.max(beat.s2().end(), beat.end() - seconds), beat.end()),
                    part -> part);
        }
        return with(new Murmur(null, Murmur.Timing.MID, null));
    }

    private Murmur.Timing addFaintSystolic() {
        Murmur.Timing timing = anyOf(random, List.of(Murmur.Timing.values()));
        add(
                overQuiet(logUniform(random, 80, 350), 3, 16),
                beat -> timing.partOf(beat.systole()),
                part -> Math.sqrt(Math.sin(Math.PI * part)));
        return timing;
    }

    private static TimeSpan ofDiastole(Beat beat, double delay, double share) {
        double seconds = Math.min(LONGEST_SECONDS, share * beat.diastole().seconds());
        return new TimeSpan(
                Math.max(0, beat.s2().end() + Math.min(delay, seconds / 3)),
                beat.s2().end() + seconds);
    }

    /** Noise that lies between two levels, in decibels, above what its band holds between the heart sounds. */
    private Sound overQuiet(double hertz, double lowest, double highest) {
        double quiet = median(
                filtered(heart, hertz, 1.6),
                beats.stream().flatMap(beat -> Stream.of(beat.systole(), beat.diastole())));
        Sound noise = Synthesizer.whiteNoise(samples.length, heart.rate(), random);
        return filtered(noise, hertz, random.nextDouble(1.3, 2)).atLevel(quiet * gain(random, lowest, highest));
    }

    private Sound filtered(Sound sound, double hertz, double spread) {
        return Filters.bandPass(sound, 3, hertz / spread, hertz * spread);
    }

    private static double median(Sound sound, Stream<TimeSpan> spans) {
        return StatUtils.percentile(
                spans.mapToDouble(span -> sound.during(span).rms()).toArray(), 50);
    }

    /** @param shape the amplitude, from the start (0) to the end (1) of each span */
    private void add(Sound noise, Function<Beat, TimeSpan> where, DoubleUnaryOperator shape) {
        for (Beat beat : beats) {
            TimeSpan span = where.apply(beat);
            int from = (int) (span.start() * heart.rate());
            int to = Math.min(samples.length, (int) (span.end() * heart.rate()));
            double gain = random.nextDouble(0.7, 1.2);
            for (int i = from; i < to; i++) {
                double fade = Math.min(1, Math.min(i - from, to - i) / (FADE_SECONDS * heart.rate()));
                samples[i] += (float)
                        (noise.samples()[i] * gain * fade * shape.applyAsDouble((i - from + 0.5) / (to - from)));
            }
        }
    }

    private Example with(Murmur murmur) {
        return example.with(() -> new Sound(samples, heart.rate()), example.segments())
                .withMurmur(murmur);
    }
}
