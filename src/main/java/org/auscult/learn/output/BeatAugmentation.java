package org.auscult.learn.output;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Murmur;
import org.auscult.corpus.Segment;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.Synthesizer;
import org.auscult.sound.TimeSpan;

/**
 * Makes more kinds of heart from marked recordings. The public ones are children's, so beats are slowed to adult
 * rates. Some normal hearts get a faint synthetic murmur, and some samples are only noise, in which no phase is likely.
 */
record BeatAugmentation(Classes classes, double seconds, RandomGenerator random) {
    /** The label of a stretch that holds no heartbeat. */
    static final String NO_HEARTBEAT = "no-heartbeat";

    private static final double NOISE_CHANCE = 0.03;
    private static final double MARKED_STRETCH_CHANCE = 0.8;
    private static final double SLOWING_CHANCE = 0.55;
    private static final double MURMUR_CHANCE = 0.12;

    private static final List<Murmur.Timing> TIMINGS = List.of(Murmur.Timing.values());

    Example of(Example example) {
        Sound whole = example.sound().get();
        if (random.nextDouble() < NOISE_CHANCE) {
            Sound noise = Synthesizer.rumble((int) Math.round(seconds * whole.rate()), whole.rate(), random);
            return example.with(() -> noise, List.of(new Segment(new TimeSpan(0, seconds), NO_HEARTBEAT)))
                    .withLabels(Set.of());
        }
        if (example.segments().isEmpty()) {
            return example;
        }
        BeatSlowing slowing = random.nextDouble() < SLOWING_CHANCE ? BeatSlowing.random(random) : BeatSlowing.NONE;
        Example excerpt = slowing.of(example, start(example.segments(), whole), seconds, random);
        boolean normal = example.labels().stream()
                .allMatch(label -> classes.meaningOf(label).isNormal());
        return normal && classes.names().contains(Labels.MURMUR) && random.nextDouble() < MURMUR_CHANCE
                ? withMurmur(excerpt)
                : excerpt;
    }

    /** Half of a public recording is unmarked, and teaches nothing about beats. */
    private double start(List<Segment> segments, Sound whole) {
        TimeSpan within = random.nextDouble() < MARKED_STRETCH_CHANCE
                ? new TimeSpan(
                        segments.getFirst().span().start(),
                        segments.getLast().span().end())
                : new TimeSpan(0, whole.seconds());
        double start = within.start() + random.nextDouble() * Math.max(0, within.seconds() - seconds);
        return Math.max(0, Math.min(start, whole.seconds() - seconds));
    }

    /** Band-limited noise in each systole, 3 to 16 dB above what that band holds between the heart sounds. */
    private Example withMurmur(Example excerpt) {
        Sound heart = excerpt.sound().get();
        List<TimeSpan> systoles = spans(excerpt, Segment.SYSTOLE).toList();
        if (systoles.size() < 3) {
            return excerpt;
        }
        double centre = 80 * Math.pow(350 / 80.0, random.nextDouble());
        double spread = random.nextDouble(1.3, 1.8);
        UnaryOperator<Sound> band = sound -> Filters.bandPass(sound, 3, centre / spread, centre * spread);
        Sound own = band.apply(heart);
        double quiet = StatUtils.percentile(
                Stream.concat(systoles.stream(), spans(excerpt, Segment.DIASTOLE))
                        .mapToDouble(span -> own.excerpt(
                                        (int) (span.start() * own.rate()), (int) (span.seconds() * own.rate()))
                                .rms())
                        .toArray(),
                50);
        float[] hiss = band.apply(Synthesizer.whiteNoise(heart.samples().length, heart.rate(), random))
                .atLevel(quiet * Math.pow(10, random.nextDouble(3, 16) / 20))
                .samples();
        Murmur.Timing timing = TIMINGS.get(random.nextInt(TIMINGS.size()));
        float[] samples = heart.samples().clone();
        for (TimeSpan systole : systoles) {
            TimeSpan span = timing.partOf(systole);
            int from = (int) (span.start() * heart.rate());
            int to = Math.min(samples.length, (int) (span.end() * heart.rate()));
            double gain = random.nextDouble(0.7, 1.2);
            for (int i = from; i < to; i++) {
                samples[i] += (float) (hiss[i] * gain * Math.sqrt(Math.sin(Math.PI * (i - from + 0.5) / (to - from))));
            }
        }
        return excerpt.with(() -> new Sound(samples, heart.rate()), excerpt.segments())
                .withLabels(Set.of(Labels.MURMUR));
    }

    private static Stream<TimeSpan> spans(Example example, String phase) {
        return example.segments().stream()
                .filter(segment -> segment.label().equals(phase))
                .map(Segment::span);
    }
}
