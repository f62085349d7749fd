package org.auscult.learn.output;

import static org.auscult.sound.Draws.chance;
import static org.auscult.sound.Draws.gain;
import static org.auscult.sound.Draws.logUniform;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.auscult.label.TimedLabel;
import org.auscult.learn.data.Example;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;

/**
 * Gives marked beats another rate and rhythm. The sound is put together again from overlapping grains, so a phase can
 * change its length and keep its pitch.
 *
 * @param speed how much faster everything is played afterwards, as on a tape
 * @param systole the factor on its length
 * @param diastole the factor on its length
 * @param unevenness the standard deviation of the logarithm of each diastole's factor
 * @param pauses the chance that a pause follows a beat
 * @param loudness the factor on the amplitude of S1 and S2
 */
record BeatPacing(double speed, double systole, double diastole, double unevenness, double pauses, double loudness) {
    private static final double HOP_SECONDS = 0.02;

    /** Resampling is quick between small whole numbers. */
    private static final int SPEED_STEPS = 20;

    /** What each phase of a beat is filled with. */
    enum Filling {
        AS_RECORDED,
        /** The systole's murmur moves into diastole. */
        SWAPPED,
        /** The systole's murmur is heard in diastole too. */
        SYSTOLE_TWICE
    }

    /** A phase of the new sound, and where in the old one it comes from. What its gain takes away is made up from the quiet. */
    private record Piece(TimedLabel phase, TimeSpan source, double gain, TimeSpan quiet) {

        /** The edges keep their speed, since stretched they would turn the end of S1 or S2 into a murmur. */
        double sourceOf(double time, RandomGenerator random) {
            TimeSpan span = phase.span();
            double edge = Math.min(span.seconds(), source.seconds()) / 4;
            if (time < span.start() + edge) {
                return source.start() + time - span.start();
            }
            if (time > span.end() - edge) {
                return source.end() + time - span.end();
            }
            double middle = source.seconds() - 2 * edge;
            double stretch = (span.seconds() - 2 * edge) / middle;
            // Grains that were repeated at even distances would ring.
            double jitter = stretch > 1.05 ? random.nextDouble(-0.3, 0.3) * HOP_SECONDS : 0;
            return source.start()
                    + edge
                    + (stretch > 4 ? random.nextDouble() * middle : (time - span.start() - edge) / stretch + jitter);
        }
    }

    /** From 27 to 240 beats a minute, and most often an adult's rate. */
    static BeatPacing random(List<Beat> beats, RandomGenerator random) {
        double own = beats.stream().mapToDouble(Beat::seconds).average().orElseThrow();
        double unevenness = chance(random, 0.2) ? 0.3 : 0.04;
        double pauses = chance(random, 0.15) ? 0.2 : 0;
        double loudness = chance(random, 0.15) ? gain(random, -10, 0) : 1;
        double choice = random.nextDouble();
        if (choice < 0.27) {
            double faster = Math.clamp(own * random.nextDouble(140, 240) / 60, 1, 2.6);
            double speed = Math.pow(faster, random.nextBoolean() ? 1 : random.nextDouble(0.3, 1));
            return new BeatPacing(speed, speed / faster, Math.pow(speed / faster, 1.8), 0.04, pauses / 2, loudness);
        }
        double speed = choice < 0.34 ? random.nextDouble(0.45, 0.9) : 1;
        double seconds = choice > 0.87 ? random.nextDouble(1.2, 2.2) : logUniform(random, 0.55, 1.25);
        double slower = Math.max(1, seconds * speed / own);
        double systole = Math.min(2, Math.pow(slower, random.nextDouble(0.4, 1)));
        double usualDiastole = beats.stream()
                .mapToDouble(beat -> beat.diastole().seconds())
                .average()
                .orElseThrow();
        double usualSystole = beats.stream()
                .mapToDouble(beat -> beat.systole().seconds())
                .average()
                .orElseThrow();
        double diastole = 1 + ((slower - 1) * own - (systole - 1) * usualSystole) / usualDiastole;
        return new BeatPacing(speed, systole, diastole, unevenness, pauses, loudness);
    }

    /** With S1 and S2 faint or gone, as they are beside a loud murmur. */
    BeatPacing withFaintSounds(RandomGenerator random) {
        return new BeatPacing(speed, systole, diastole, unevenness, pauses, gain(random, -40, -6));
    }

    /** At least so many seconds of the example's beats, which are repeated if they are too few. */
    Example of(Example example, List<Beat> beats, Filling filling, double seconds, RandomGenerator random) {
        Sound sound = example.sound().get();
        int steps = (int) Math.round(speed * SPEED_STEPS);
        double played = (double) steps / SPEED_STEPS;
        List<Piece> pieces = pieces(beats, filling, seconds * played, random);
        int hop = (int) Math.round(HOP_SECONDS * sound.rate());
        float[] samples = new float[(int) (pieces.getLast().phase().span().end() * sound.rate())];
        int written = 0;
        for (Piece piece : pieces) {
            for (; written < piece.phase().span().end() * sound.rate(); written += hop) {
                long from = Math.round(piece.sourceOf((double) written / sound.rate(), random) * sound.rate());
                addGrain(sound.samples(), (int) from, samples, written, hop, (float) piece.gain());
                if (piece.gain() < 1) {
                    double quiet = piece.quiet().start()
                            + random.nextDouble() * piece.quiet().seconds();
                    addGrain(sound.samples(), (int) (quiet * sound.rate()), samples, written, hop, (float)
                            Math.sqrt(1 - piece.gain() * piece.gain()));
                }
            }
        }
        Sound paced = new Sound(new Sound(samples, steps).resampled(SPEED_STEPS).samples(), sound.rate());
        return example.with(
                () -> paced,
                pieces.stream()
                        .map(Piece::phase)
                        .map(phase -> new TimedLabel(
                                new TimeSpan(phase.start() / played, phase.end() / played), phase.label()))
                        .toList());
    }

    private List<Piece> pieces(List<Beat> beats, Filling filling, double seconds, RandomGenerator random) {
        List<Piece> pieces = new ArrayList<>();
        double end = 0;
        for (int next = random.nextInt(beats.size()), added = 0; end < seconds || added < 2; next++, added++) {
            Beat beat = beats.get(next % beats.size());
            double rest = beat.diastole().seconds() * diastole * Math.exp(unevenness * random.nextGaussian());
            double[] lengths = {
                beat.s1().seconds(),
                beat.systole().seconds() * systole,
                beat.s2().seconds(),
                rest + (chance(random, pauses) ? logUniform(random, 0.4, 4) * speed : 0)
            };
            List<TimeSpan> sources = List.of(
                    beat.s1(),
                    filling == Filling.SWAPPED ? middleOf(beat.diastole()) : beat.systole(),
                    beat.s2(),
                    filling == Filling.AS_RECORDED ? beat.diastole() : middleOf(beat.systole()));
            for (int phase = 0; phase < lengths.length; phase++) {
                var span = new TimeSpan(end, end + lengths[phase]);
                pieces.add(new Piece(
                        new TimedLabel(span, Heartbeats.PHASES.get(phase)),
                        sources.get(phase),
                        phase % 2 == 0 ? loudness : 1,
                        middleOf(middleOf(beat.diastole()))));
                end = span.end();
            }
        }
        return pieces;
    }

    private static TimeSpan middleOf(TimeSpan phase) {
        return new TimeSpan(phase.start() + 0.15 * phase.seconds(), phase.end() - 0.15 * phase.seconds());
    }

    /** Under a triangular window, so that grains a hop apart sum to the sound. */
    private static void addGrain(float[] source, int from, float[] target, int to, int hop, float gain) {
        int first = Math.max(-hop, -Math.min(from, to));
        int end = Math.min(hop, Math.min(source.length - from, target.length - to));
        for (int i = first; i < end; i++) {
            target[to + i] += gain * source[from + i] * (1 - (float) Math.abs(i) / hop);
        }
    }
}
