package org.auscult.learn.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.recipe.Recipe;
import org.auscult.learn.search.Fitness.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SearchTest {

    private static final Space SPACE = new Space(16, 64, 8, 12);
    private static final List<Network> NETWORKS =
            Recipe.plan("wall-ensemble", "standard").members().subList(0, 2);

    /** Made-up networks that learn best at a rate of 0.001. */
    private static final class Bench implements Trials {

        private final List<Trial> trained = new ArrayList<>();
        private double divergesAbove = 0.005;
        private int repeats;
        private int epochs;

        @Override
        public List<Outcome> run(List<Trial> trials) {
            trained.addAll(trials);
            return trials.stream().map(this::train).toList();
        }

        @Override
        public void repeated(Trial trial, Outcome outcome) {
            repeats++;
        }

        private Outcome train(Trial trial) {
            List<Epoch> curve = new ArrayList<>();
            if (trial.schedule().learningRate() > divergesAbove) {
                return new Outcome(Outcome.Ending.DIVERGED, curve, "It diverged.");
            }
            double height = 1 - 0.3 * Math.abs(Math.log10(trial.schedule().learningRate()) + 3);
            while (curve.size() < trial.schedule().epochs()) {
                if (!curve.isEmpty() && trial.isHopeless(curve)) {
                    return new Outcome(Outcome.Ending.STOPPED_EARLY, curve, null);
                }
                epochs++;
                curve.add(new Epoch(1, 1, height * (1 - Math.pow(0.5, curve.size() + 1))));
            }
            return new Outcome(Outcome.Ending.FINISHED, curve, null);
        }
    }

    @Test
    void aTrialThatIsBehindIsStoppedAfterATenthOfItsEpochsAndAtLeastTwo() {
        assertThat(IntStream.of(4, 20, 130).map(SearchTest::epochsUntilHopeless))
                .containsExactly(2, 2, 13);
    }

    private static int epochsUntilHopeless(int epochs) {
        var trial = new Trial(
                new Slot("a-crnn", 1, 1, 1), Schedule.adam(0.001, 16, epochs), Fitness.LIKELIHOOD, List.of(0.5));
        return IntStream.rangeClosed(1, epochs)
                .filter(done -> trial.isHopeless(Collections.nCopies(done, new Epoch(1, 1, 0.4))))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void findsWhatThePlainSearchFindsInFewerEpochsAndTrainsNothingTwice() {
        var plain = new Bench();
        var thrifty = new Bench();
        for (Map<String, Schedule> winners : List.of(search(true, plain), search(false, thrifty))) {
            assertThat(winners).containsOnlyKeys("a-crnn", "a-bilstm");
            assertThat(winners.values())
                    .allSatisfy(winner -> assertThat(winner.learningRate()).isCloseTo(0.001, within(0.00015)));
        }
        assertThat(plain.trained)
                .hasSize(2 * 8 * 15 * 2)
                .allMatch(trial -> trial.bar().isEmpty());
        assertThat(thrifty.trained.size() + thrifty.repeats).isEqualTo(plain.trained.size());
        assertThat(thrifty.trained)
                .map(trial -> trial.slot().network() + trial.schedule())
                .doesNotHaveDuplicates();
        assertThat(thrifty.epochs).isLessThan(plain.epochs / 2);
    }

    @ParameterizedTest
    @EnumSource(names = {"SWARM_FROM_DEFAULTS", "RANDOM"})
    void triesTheRecipesOwnSettingsFirst(Sampler sampler) {
        var bench = new Bench();

        Search.winners(
                NETWORKS,
                new SearchPlan(3, 2, 1, new Space(16, 64, 4, 20), Fitness.LIKELIHOOD, false, 1, sampler),
                bench);

        assertThat(bench.trained.getFirst().schedule())
                .isEqualTo(NETWORKS.getFirst().schedule());
        assertThat(bench.trained)
                .filteredOn(trial -> trial.slot().particle() > 1)
                .isNotEmpty()
                .allSatisfy(trial -> assertThat(trial.bar())
                        .as("the defaults' curve can stop it")
                        .hasSize(trial.schedule().epochs()));
    }

    @Test
    void takesTheMeanOfItsRoundsWinners() {
        var bench = new Bench();
        bench.divergesAbove = 1;

        Schedule winner = Search.winners(
                        NETWORKS.subList(0, 1), new SearchPlan(2, 1, 10, SPACE, Fitness.ACCURACY, true, 1), bench)
                .get("a-crnn");

        double meanRate = IntStream.range(0, 10)
                .mapToObj(round -> Collections.max(
                        bench.trained.subList(2 * round, 2 * round + 2),
                        Comparator.comparingDouble(trial -> bench.train(trial).fitness())))
                .mapToDouble(trial -> trial.schedule().learningRate())
                .average()
                .orElseThrow();
        assertThat(winner.learningRate()).isCloseTo(meanRate, withinPercentage(5));
        assertThat(SPACE.mean(List.of(Schedule.adam(0.001, 16, 8), Schedule.adam(0.002, 64, 11))))
                .isEqualTo(Schedule.adam(0.0015, 32, 10));
    }

    @Test
    void asksForTheSameTrialsWhenRunAgain() {
        var first = new Bench();
        var second = new Bench();
        search(false, first);
        search(false, second);
        assertThat(second.trained).isEqualTo(first.trained);
    }

    @Test
    void saysWhyWhenNoTrialFinishes() {
        var bench = new Bench();
        bench.divergesAbove = 0;
        assertThatThrownBy(() -> search(false, bench)).hasMessage("No trial of a-crnn finished. It diverged.");
    }

    @Test
    void spreadsTheLearningRateOverALogScale() {
        Schedule usual = Schedule.adam(1, 2, 3);
        assertThat(SPACE.at(new double[] {0, 0, 0}, usual)).isEqualTo(Schedule.adam(0.00005, 16, 8));
        assertThat(SPACE.at(new double[] {0.5, 0.5, 0.5}, usual)).isEqualTo(Schedule.adam(0.00071, 32, 10));
        assertThat(SPACE.at(new double[] {1, 1, 1}, usual)).isEqualTo(Schedule.adam(0.01, 64, 12));
    }

    @Test
    void balancedAccuracyGivesNothingForTheCommonestAnswer() {
        List<Verdict> alwaysFirst = List.of(new Verdict(0, 0), new Verdict(0, 0), new Verdict(0, 0), new Verdict(1, 0));
        assertThat(Fitness.ACCURACY.of(alwaysFirst)).isEqualTo(0.75);
        assertThat(Fitness.BALANCED_ACCURACY.of(alwaysFirst)).isEqualTo(0.5);
    }

    private static Map<String, Schedule> search(boolean plain, Bench bench) {
        return Search.winners(NETWORKS, new SearchPlan(8, 15, 2, SPACE, Fitness.BALANCED_ACCURACY, plain, 1), bench);
    }
}
