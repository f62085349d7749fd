package org.auscult.learn.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/**
 * Finds the likeliest sequence of whole beats (Viterbi). It knows only the order of the phases and no rhythm, so it
 * follows an infant's heart, an adult's and an uneven one alike. Rhythm only vouches for beats that are less sure.
 */
final class BeatDecoder {
    private static final int PHASES = Heartbeats.PHASES.size();

    /** A phase has two states, of which only the second may repeat, so it lasts two steps or more. */
    private static final int STATES = 2 * PHASES;

    private static final double MARKED_PROBABILITY = 0.6;
    private static final double CLEAR_PROBABILITY = 0.7;

    /** Enough for a beat in a steady row, as through a murmur that covers S1 and S2. */
    private static final double STEADY_PROBABILITY = 0.45;

    private static final int STEADY_BEATS = 4;
    private static final double STEADY_RATIO = 1.15;

    /** At 240 a minute a beat lasts 0.25 s, and its marks may be two steps closer. */
    private static final double SHORTEST_BEAT_SECONDS = 0.21;

    private static final double LONGEST_PAUSE_SECONDS = 10;

    /** Consecutive steps in one phase, with the probabilities that they gave it. */
    private record Run(String phase, TimeSpan span, DoubleSummaryStatistics probabilities) {

        boolean isSound() {
            return phase.equals(TimedLabel.S1) || phase.equals(TimedLabel.S2);
        }

        boolean isMarked() {
            return isSound() && probabilities.getMax() >= MARKED_PROBABILITY;
        }
    }

    /** @param sureness the least of its mean probability and the peaks of its sounds, the next S1 included */
    private record Cycle(Beat beat, double sureness) {

        /** From an S1 to the next. */
        static Cycle of(List<Run> runs) {
            var all = new DoubleSummaryStatistics();
            runs.subList(0, runs.size() - 1).forEach(run -> all.combine(run.probabilities()));
            double peak = Stream.of(runs.get(0), runs.get(2), runs.getLast())
                    .mapToDouble(run -> run.probabilities().getMax())
                    .min()
                    .orElseThrow();
            var beat = new Beat(
                    runs.get(0).span(),
                    runs.get(2).span(),
                    runs.getLast().span().start());
            boolean possible = beat.seconds() >= SHORTEST_BEAT_SECONDS && beat.seconds() <= LONGEST_PAUSE_SECONDS;
            return new Cycle(beat, possible ? Math.min(peak, all.getAverage()) : 0);
        }
    }

    private BeatDecoder() {}

    /** @param probabilities by step and phase */
    static Heartbeats decode(List<double[]> probabilities, double step) {
        List<Run> runs = runs(likeliestPhases(probabilities), probabilities, step);
        // The first run is cut off by the start of the recording.
        int[] starts = IntStream.range(1, runs.size())
                .filter(at -> runs.get(at).phase().equals(TimedLabel.S1))
                .toArray();
        List<Cycle> cycles = IntStream.range(1, starts.length)
                .mapToObj(next -> Cycle.of(runs.subList(starts[next - 1], starts[next] + 1)))
                .toList();
        List<Beat> clear = IntStream.range(0, cycles.size())
                .filter(at -> cycles.get(at).sureness() >= CLEAR_PROBABILITY || isInSteadyRow(cycles, at))
                .mapToObj(at -> cycles.get(at).beat())
                .toList();
        Set<TimeSpan> ofClear =
                clear.stream().flatMap(beat -> Stream.of(beat.s1(), beat.s2())).collect(Collectors.toSet());
        List<TimedLabel> sounds = runs.stream()
                .filter(run -> run.isMarked() || ofClear.contains(run.span()))
                .map(run -> new TimedLabel(run.span(), run.phase()))
                .toList();
        List<Beat> withPauses = Stream.concat(clear.stream(), pauses(runs, starts, clear).stream())
                .sorted(Comparator.comparingDouble(Beat::end))
                .toList();
        return new Heartbeats(sounds, withPauses, probabilities.size() * step);
    }

    private static boolean isInSteadyRow(List<Cycle> cycles, int at) {
        return IntStream.rangeClosed(Math.max(0, at - STEADY_BEATS + 1), Math.min(at, cycles.size() - STEADY_BEATS))
                .mapToObj(first -> cycles.subList(first, first + STEADY_BEATS))
                .anyMatch(row -> {
                    DoubleSummaryStatistics lengths = row.stream()
                            .mapToDouble(cycle -> cycle.beat().seconds())
                            .summaryStatistics();
                    return row.stream().allMatch(cycle -> cycle.sureness() >= STEADY_PROBABILITY)
                            && lengths.getMax() <= STEADY_RATIO * lengths.getMin();
                });
    }

    /** In a long quiet the network half expects beats, and the likeliest sequence has some. Without them it is one pause. */
    private static List<Beat> pauses(List<Run> runs, int[] starts, List<Beat> clear) {
        double longestUsual = Heartbeats.longestUsual(clear);
        List<Beat> pauses = new ArrayList<>();
        for (int start : starts) {
            int next = start + PHASES;
            while (next + 2 < runs.size()
                    && !runs.get(next).isMarked()
                    && !runs.get(next + 2).isMarked()) {
                next += PHASES;
            }
            if (next > start + PHASES && next < runs.size()) {
                Cycle pause = Cycle.of(runs.subList(start, next + 1));
                if (pause.sureness() >= MARKED_PROBABILITY
                        && pause.beat().seconds() > longestUsual
                        && clear.stream()
                                .noneMatch(
                                        beat -> beat.span().overlap(pause.beat().span()) > 0)) {
                    pauses.add(pause.beat());
                }
            }
        }
        return pauses;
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
