package org.auscult.learn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.auscult.corpus.Segment;
import org.auscult.learn.output.Heartbeats;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.Synthesizer;
import org.auscult.sound.TimeSpan;

/** A made-up heart whose beats are known exactly. */
public record SyntheticHeart(Sound sound, List<Segment> segments) {
    private static final int RATE = 4000;

    public static SyntheticHeart of(double seconds, double beatsPerMinute, boolean murmur, long seed) {
        var random = new SplittableRandom(seed);
        int length = (int) (seconds * RATE);
        float[] samples = Filters.lowPass(Synthesizer.whiteNoise(length, RATE, random), 1, 80)
                .atLevel(0.006)
                .samples();
        double beat = 60 / beatsPerMinute;
        double toS2 = 0.36 * Math.sqrt(beat);
        List<Segment> segments = new ArrayList<>();
        for (double s1 = 0.2; s1 + beat < seconds; s1 += beat) {
            segments.add(new Segment(new TimeSpan(s1, s1 + 0.11), Segment.S1));
            segments.add(new Segment(new TimeSpan(s1 + 0.11, s1 + toS2), Segment.SYSTOLE));
            segments.add(new Segment(new TimeSpan(s1 + toS2, s1 + toS2 + 0.08), Segment.S2));
            segments.add(new Segment(new TimeSpan(s1 + toS2 + 0.08, s1 + beat), Segment.DIASTOLE));
        }
        add(samples, segments, Segment.S1, band(length, 30, 100, 0.25, random), 2);
        add(samples, segments, Segment.S2, band(length, 50, 170, 0.2, random), 2);
        if (murmur) {
            add(samples, segments, Segment.SYSTOLE, band(length, 100, 400, 0.05, random), 0.3);
        }
        return new SyntheticHeart(new Sound(samples, RATE), segments);
    }

    /** Even patients have a murmur. A path is below the folder of a set in CirCor's layout. */
    public static Map<String, byte[]> circor(int firstPatient, int patients) {
        Map<String, byte[]> files = new TreeMap<>();
        var table = new StringBuilder(
                "Patient ID,Locations,Age,Sex,Murmur,Murmur locations,Systolic murmur timing,Additional ID\n");
        for (int id = firstPatient; id < firstPatient + patients; id++) {
            boolean murmur = id % 2 == 0;
            SyntheticHeart heart = of(7, 80 + id % 40, murmur, id);
            table.append(id)
                    .append(
                            murmur
                                    ? ",MV,Child,Male,Present,MV,Holosystolic,nan\n"
                                    : ",MV,Child,Male,Absent,nan,nan,nan\n");
            files.put("training_data/" + id + "_MV.wav", heart.sound().toWav());
            files.put(
                    "training_data/" + id + "_MV.tsv",
                    heart.segments().stream()
                            .map(one -> one.span().start() + "\t" + one.span().end() + "\t"
                                    + (Heartbeats.PHASES.indexOf(one.label()) + 1))
                            .collect(joining("\n"))
                            .getBytes(UTF_8));
        }
        files.put("training_data.csv", table.toString().getBytes(UTF_8));
        return files;
    }

    public List<TimeSpan> spansOf(String label) {
        return segments.stream()
                .filter(one -> one.label().equals(label))
                .map(Segment::span)
                .toList();
    }

    private static float[] band(int length, double low, double high, double level, RandomGenerator random) {
        return Filters.bandPass(Synthesizer.whiteNoise(length, RATE, random), 2, low, high)
                .atLevel(level)
                .samples();
    }

    private static void add(float[] samples, List<Segment> segments, String label, float[] sound, double sharpness) {
        for (Segment segment : segments) {
            int from = (int) (segment.span().start() * RATE);
            int to = (int) (segment.span().end() * RATE);
            for (int i = from; segment.label().equals(label) && i < to; i++) {
                samples[i] += (float) (sound[i] * Math.pow(Math.sin(Math.PI * (i - from) / (to - from)), sharpness));
            }
        }
    }
}
