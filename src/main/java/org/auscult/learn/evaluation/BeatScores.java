package org.auscult.learn.evaluation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.auscult.corpus.Murmur;
import org.auscult.label.TimedLabel;
import org.auscult.learn.output.Beat;
import org.auscult.learn.output.Heartbeats;

/** Compares the heartbeats that a model marked with those of the labels, as a user would see them. */
public final class BeatScores {
    private static final double TOLERANCE_SECONDS = 0.06;
    private static final double RATE_TOLERANCE = 5;
    private static final int FEWEST_INTERVALS = 4;

    /** A rhythm is regular if the standard deviation of its intervals is at most this share of their mean. */
    private static final double REGULAR_VARIATION = 0.1;

    private int matched;
    private int marked;
    private int detected;
    private int regular;
    private int ratesGiven;
    private int ratesRight;

    private BeatScores() {}

    /** NaN where no recording has marks. */
    static Map<Metric, Double> of(List<Prediction> predictions) {
        BeatScores scores = new BeatScores();
        for (Prediction prediction : predictions) {
            Heartbeats beats = prediction.marks().beats();
            List<TimedLabel> truth = prediction.example().segments();
            if (beats != null && !truth.isEmpty()) {
                scores.addSounds(truth, beats.sounds());
                scores.addRate(truth, beats);
            }
        }
        return Map.of(
                Metric.BEAT_F1, 2.0 * scores.matched / (scores.marked + scores.detected),
                Metric.RATE_GIVEN, (double) scores.ratesGiven / scores.regular,
                Metric.RATE_ACCURACY, (double) scores.ratesRight / scores.ratesGiven);
    }

    /** For each murmur with a marked timing and a named one, whether they are the same. */
    public static List<Boolean> timings(List<Prediction> predictions) {
        List<Boolean> right = new ArrayList<>();
        for (Prediction prediction : predictions) {
            Murmur murmur = prediction.example().recording().labels().murmur();
            if (murmur != null && prediction.marks().timing() != null) {
                right.add(murmur.systolic() == prediction.marks().timing());
            }
        }
        return right;
    }

    public static double timingAccuracy(List<Prediction> predictions) {
        return timings(predictions).stream()
                .mapToDouble(right -> right ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    /** A sound that is detected in unmarked time is neither right nor wrong. */
    private void addSounds(List<TimedLabel> truth, List<TimedLabel> sounds) {
        int first = 0;
        BitSet found = new BitSet();
        for (TimedLabel sound : sounds) {
            double time = centre(sound);
            while (first < truth.size() && truth.get(first).span().end() < time - TOLERANCE_SECONDS) {
                first++;
            }
            boolean judged = false;
            for (int i = first; i < truth.size() && truth.get(i).span().start() <= time + TOLERANCE_SECONDS; i++) {
                TimedLabel near = truth.get(i);
                judged |= near.span().contains(time);
                if (!found.get(i)
                        && near.label().equals(sound.label())
                        && Math.abs(centre(near) - time) <= TOLERANCE_SECONDS) {
                    found.set(i);
                    judged = true;
                    break;
                }
            }
            detected += judged ? 1 : 0;
        }
        matched += found.cardinality();
        for (TimedLabel segment : truth) {
            marked += segment.label().equals(TimedLabel.S1) || segment.label().equals(TimedLabel.S2) ? 1 : 0;
        }
    }

    private void addRate(List<TimedLabel> truth, Heartbeats beats) {
        SummaryStatistics intervals = new SummaryStatistics();
        Beat.among(truth).forEach(beat -> intervals.addValue(beat.seconds()));
        // A rate drifts, so a few marked seconds say too little about the whole recording.
        if (intervals.getN() >= FEWEST_INTERVALS
                && intervals.getSum() >= beats.seconds() / 2
                && intervals.getStandardDeviation() <= REGULAR_VARIATION * intervals.getMean()) {
            regular++;
            beats.rate().ifPresent(rate -> {
                ratesGiven++;
                ratesRight += Math.abs(rate - 60 / intervals.getMean()) <= RATE_TOLERANCE ? 1 : 0;
            });
        }
    }

    private static double centre(TimedLabel segment) {
        return (segment.start() + segment.end()) / 2;
    }
}
