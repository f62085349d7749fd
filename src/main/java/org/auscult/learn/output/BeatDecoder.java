package org.auscult.learn.output;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.auscult.corpus.Segment;
import org.auscult.sound.TimeSpan;

/**
 * Finds the likeliest sequence of whole beats (Viterbi). It knows only the order of the phases and no rhythm, so it
 * follows an infant's heart, an adult's and an uneven one alike.
 */
final class BeatDecoder {
    private static final int PHASES = Heartbeats.PHASES.size();

    /** A phase has two states, of which only the second may repeat, so it lasts two steps or more. */
    private static final int STATES = 2 * PHASES;

    private static final double MARKED_PROBABILITY = 0.6;
    private static final double CLEAR_PROBABILITY = 0.7;

    /** 250 and 25 beats a minute. */
    private static final double SHORTEST_BEAT_SECONDS = 0.24;

    private static final double LONGEST_BEAT_SECONDS = 2.4;

    /** Consecutive steps in one phase, with the probabilities that they gave it. */
    private record Run(String phase, TimeSpan span, DoubleSummaryStatistics probabilities) {
        boolean isSound() {
            return phase.equals(Segment.S1) || phase.equals(Segment.S2);
        }
    }

    private BeatDecoder() {}

    /** @param probabilities by step and phase */
    static Heartbeats decode(List<double[]> probabilities, double step) {
        List<Run> runs = runs(likeliestPhases(probabilities), probabilities, step);
        List<Segment> sounds = runs.stream()
                .filter(run -> run.isSound() && run.probabilities().getMax() >= MARKED_PROBABILITY)
                .map(run -> new Segment(run.span(), run.phase()))
                .toList();
        List<Beat> clear = new ArrayList<>();
        // The first run is cut off by the start of the recording.
        for (int first = 1; first + PHASES < runs.size(); first++) {
            List<Run> toNextS1 = runs.subList(first, first + PHASES + 1);
            if (toNextS1.getFirst().phase().equals(Segment.S1) && isClear(toNextS1)) {
                clear.add(new Beat(
                        toNextS1.get(0).span(),
                        toNextS1.get(2).span(),
                        toNextS1.getLast().span().start()));
            }
        }
        return new Heartbeats(sounds, clear, probabilities.size() * step);
    }

    private static boolean isClear(List<Run> toNextS1) {
        DoubleSummaryStatistics beat = new DoubleSummaryStatistics();
        toNextS1.subList(0, PHASES).forEach(run -> beat.combine(run.probabilities()));
        double seconds =
                toNextS1.getLast().span().start() - toNextS1.getFirst().span().start();
        return seconds >= SHORTEST_BEAT_SECONDS
                && seconds <= LONGEST_BEAT_SECONDS
                && beat.getAverage() >= CLEAR_PROBABILITY
                && toNextS1.stream()
                        .filter(Run::isSound)
                        .allMatch(run -> run.probabilities().getMax() >= CLEAR_PROBABILITY);
    }

    private static int[] likeliestPhases(List<double[]> probabilities) {
        boolean[][] entered = new boolean[probabilities.size()][STATES];
        double[] scores = new double[STATES];
        for (int at = 0; at < entered.length; at++) {
            double[] next = new double[STATES];
            for (int state = 0; state < STATES; state++) {
                double before = scores[previous(state)];
                entered[at][state] = state % 2 == 0 || before > scores[state];
                next[state] = (entered[at][state] ? before : scores[state])
                        + Math.log(probabilities.get(at)[state / 2] + 1e-6);
            }
            scores = next;
        }
        int[] phases = new int[entered.length];
        // No index is the highest if damaged weights give no numbers.
        int state = Math.max(0, new ArrayRealVector(scores, false).getMaxIndex());
        for (int at = phases.length - 1; at >= 0; at--) {
            phases[at] = state / 2;
            state = entered[at][state] ? previous(state) : state;
        }
        return phases;
    }

    private static int previous(int state) {
        return Math.floorMod(state - 1, STATES);
    }

    private static List<Run> runs(int[] phases, List<double[]> probabilities, double step) {
        List<Run> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= phases.length; end++) {
            int phase = phases[start];
            if (end == phases.length || phases[end] != phase) {
                runs.add(new Run(
                        Heartbeats.PHASES.get(phase),
                        new TimeSpan(start * step, end * step),
                        probabilities.subList(start, end).stream()
                                .mapToDouble(one -> one[phase])
                                .summaryStatistics()));
                start = end;
            }
        }
        return runs;
    }
}
