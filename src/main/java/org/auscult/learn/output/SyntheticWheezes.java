package org.auscult.learn.output;

import static org.auscult.sound.Draws.logUniform;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.auscult.learn.data.Example;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;

/** Adds wheezes to a normal recording. Their times are exact, which teaches sharper edges than the public marks do. */
record SyntheticWheezes(RandomGenerator random) {

    private static final double SHORTEST_SECONDS = 0.2;
    private static final double LONGEST_SECONDS = 2;
    private static final int PITCH_KNOTS = 20;
    private static final int LEVEL_KNOTS = 8;

    Example addedTo(Example example) {
        Sound breathing = example.sound().get();
        double level = Filters.bandPass(breathing, 2, 120, 800).rms() * logUniform(random, 0.25, 2);
        double period = logUniform(random, 1, 4);
        double usualSeconds = Math.min(LONGEST_SECONDS, period * random.nextDouble(0.15, 0.6));
        var voice = new Voice(logUniform(random, 130, 800), random.nextDouble(-0.3, 0.15), overtone(), overtone());
        float[] samples = breathing.samples().clone();
        List<TimedLabel> spans = new ArrayList<>(example.spans());
        double start = random.nextDouble(Math.min(period, breathing.seconds() / 2));
        while (start < breathing.seconds() - SHORTEST_SECONDS) {
            double seconds = Math.max(SHORTEST_SECONDS, usualSeconds * random.nextDouble(0.7, 1.2));
            var span = new TimeSpan(start, Math.min(breathing.seconds(), start + seconds));
            add(samples, breathing.rate(), span, voice, level);
            spans.add(TimedLabel.ofFindings(span, Set.of(Finding.WHEEZE.slug())));
            start += period * random.nextDouble(0.9, 1.1);
        }
        // The wheezes keep no time with the breaths, so these are not learned from it.
        return new Example(
                example.recording(),
                example.source(),
                example.fingerprint(),
                spans.size() > example.spans().size() ? Set.of(Finding.WHEEZE.slug()) : Set.of(),
                spans,
                example.quality(),
                () -> new Sound(samples, breathing.rate()));
    }

    /** What the wheezes of one chest share. The glide is the share by which the pitch changes in each. */
    private record Voice(double hertz, double glide, double second, double third) {}

    private void add(float[] samples, int rate, TimeSpan span, Voice voice, double level) {
        int from = (int) (span.start() * rate);
        int length = Math.min(samples.length, (int) (span.end() * rate)) - from;
        double hertz = voice.hertz() * random.nextDouble(0.93, 1.07);
        double vibrato = random.nextDouble(3, 12);
        double jitter = random.nextDouble(0.035);
        double[] pitches = random.doubles(PITCH_KNOTS, -1, 1).toArray();
        double[] levels = random.doubles(LEVEL_KNOTS, 0.5, 1).toArray();
        double third = 3 * hertz < 0.45 * rate ? voice.third() : 0;
        double phase = 0;
        for (int i = 0; i < length; i++) {
            double part = (double) i / length;
            double bend = voice.glide() * part + 0.03 * Math.sin(vibrato * part) + jitter * between(pitches, part);
            phase += 2 * Math.PI * hertz * (1 + bend) / rate;
            double tone = Math.sin(phase) + voice.second() * Math.sin(2 * phase) + third * Math.sin(3 * phase);
            samples[from + i] += (float) (level * between(levels, part) * Math.sqrt(Math.sin(Math.PI * part)) * tone);
        }
    }

    private static double between(double[] knots, double part) {
        double at = part * (knots.length - 1);
        return knots[(int) at] + (at - (int) at) * (knots[(int) at + 1] - knots[(int) at]);
    }

    private double overtone() {
        return 0.6 * Math.pow(random.nextDouble(), 2);
    }
}
