package org.auscult.learn.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.recipe.Network;

/** One network's swarms, and all that their trials have shown. */
final class NetworkSearch {

    /** Accuracy is partly luck, so a trial need only keep up with this percentile of the earlier ones, and not with the best. */
    private static final double ACCURACY_PERCENTILE = 60;

    private final Network network;
    private final SearchPlan plan;
    private final Map<Schedule, Outcome> tried = new LinkedHashMap<>();
    private final List<Schedule> roundWinners = new ArrayList<>();
    private final Set<Schedule> ofRound = new LinkedHashSet<>();
    private Swarm swarm;

    NetworkSearch(Network network, SearchPlan plan) {
        this.network = network;
        this.plan = plan;
        this.swarm = swarmOf(1);
    }

    void beginRound(int round) {
        swarm = swarmOf(round);
        ofRound.clear();
    }

    void endRound() {
        bestOf(ofRound).ifPresent(roundWinners::add);
    }

    List<Trial> propose(int round, int iteration) {

        List<Trial> trials = new ArrayList<>();
        for (Schedule schedule : schedules()) {
            var slot = new Slot(network.name(), round, iteration, trials.size() + 1);
            trials.add(new Trial(slot, schedule, plan.fitness(), plan.plain() ? List.of() : barFor(schedule)));
        }
        return trials;
    }

    boolean hasTried(Schedule schedule) {
        return tried.containsKey(schedule);
    }

    Outcome outcomeOf(Schedule schedule) {
        return requireNonNull(tried.get(schedule));
    }

    void note(Schedule schedule, Outcome outcome) {
        tried.merge(schedule, outcome, (earlier, later) -> earlier.hasFitness() ? earlier : later);
    }

    void advance() {
        ofRound.addAll(schedules());
        if (plan.sampler() == Sampler.RANDOM) {
            swarm.scatter();
        } else {
            swarm.advance(schedules().stream()
                    .map(schedule -> outcomeOf(schedule).fitness())
                    .toList());
        }
    }

    /** The mean of the rounds' winners, as in tables 9 to 13 of Wall et al. */
    Schedule winner() {
        if (roundWinners.isEmpty()) {
            throw new UnusableDataException("No trial of " + network.name() + " finished. "
                    + tried.values().iterator().next().cause());
        }
        return plan.space().mean(roundWinners);
    }

    /** Few validation patients make many ties in accuracy, which the validation loss breaks. */
    private Optional<Schedule> bestOf(Set<Schedule> schedules) {
        return schedules.stream()
                .filter(this::isFinished)
                .max(Comparator.comparing(
                        this::outcomeOf,
                        Comparator.comparingDouble(Outcome::fitness)
                                .thenComparingDouble(outcome -> -outcome.lowestValidationLoss())));
    }

    private List<Schedule> schedules() {
        return swarm.positions().stream()
                .map(position -> plan.space().at(position, network.schedule()))
                .toList();
    }

    /** What the finished trials had at the same share of their epochs, where their learning rates had fallen as far. */
    private List<Double> barFor(Schedule schedule) {
        List<Schedule> finished =
                tried.keySet().stream().filter(this::isFinished).toList();
        double percentile = plan.fitness() == Fitness.LIKELIHOOD ? 100 : ACCURACY_PERCENTILE;
        return IntStream.rangeClosed(1, finished.isEmpty() ? 0 : schedule.epochs())
                .mapToObj(epoch -> StatUtils.percentile(
                        finished.stream()
                                .mapToDouble(earlier -> outcomeOf(earlier)
                                        .fitnessAt(Math.max(1, epoch * earlier.epochs() / schedule.epochs())))
                                .toArray(),
                        percentile))
                .toList();
    }

    private boolean isFinished(Schedule schedule) {
        return outcomeOf(schedule).ending() == Outcome.Ending.FINISHED;
    }

    private Swarm swarmOf(int round) {
        long seed = new SplittableRandom(plan.seed() + 31L * (network.name() + round).hashCode()).nextLong();
        var fresh = new Swarm(plan.particles(), Space.DIMENSIONS, seed);
        if (plan.startsAtDefaults()) {
            fresh.placeFirstAt(plan.space().positionOf(network.schedule()));
        }
        return fresh;
    }
}
