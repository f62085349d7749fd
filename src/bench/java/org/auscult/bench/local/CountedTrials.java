package org.auscult.bench.local;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.search.Fitness;
import org.auscult.learn.search.Outcome;
import org.auscult.learn.search.Search;
import org.auscult.learn.search.SearchPlan;
import org.auscult.learn.search.Slot;
import org.auscult.learn.search.Trial;
import org.auscult.learn.search.Trials;
import org.auscult.learn.training.TrialRun;

/**
 * Runs one network's trials in this process, and counts their epochs. The same settings always give the same curve, so
 * a trial whose whole curve is known reuses it, and is counted as if it had run.
 */
final class CountedTrials implements Trials {

    /** The winner with its validation fitness, and the epochs of all trials. */
    record Result(Schedule winner, double fitness, int epochs) {}

    private final Path trialSet;
    private final Map<Schedule, Outcome> finished = new HashMap<>();
    private int epochs;
    private int budget;

    CountedTrials(Path trialSet) {
        this.trialSet = trialSet;
    }

    /** No trial starts once the budget of epochs is spent. */
    Result search(Network network, SearchPlan plan, int mostEpochs) {
        epochs = 0;
        budget = mostEpochs;
        Schedule winner =
                requireNonNull(Search.winners(List.of(network), plan, this).get(network.name()));
        return new Result(winner, requireNonNull(finished.get(winner)).fitness(), epochs);
    }

    /** One trial with the recipe's own settings. */
    Result defaults(Network network, Fitness fitness) {
        Outcome outcome =
                outcomeOf(new Trial(new Slot(network.name(), 1, 1, 1), network.schedule(), fitness, List.of()));
        return new Result(network.schedule(), outcome.fitness(), outcome.curve().size());
    }

    @Override
    public List<Outcome> run(List<Trial> trials) {
        List<Outcome> outcomes = new ArrayList<>();
        for (Trial trial : trials) {
            outcomes.add(epochs < budget ? outcomeOf(trial) : Outcome.failed("The budget is spent."));
            epochs += outcomes.getLast().curve().size();
        }
        return outcomes;
    }

    @Override
    public void repeated(Trial trial, Outcome outcome) {
        // It cost no epoch.
    }

    private Outcome outcomeOf(Trial trial) {
        Outcome whole = finished.get(trial.schedule());
        if (whole == null) {
            return trained(trial);
        }
        for (int done = 1; done < whole.curve().size(); done++) {
            if (trial.isHopeless(whole.curve().subList(0, done))) {
                return new Outcome(Outcome.Ending.STOPPED_EARLY, whole.curve().subList(0, done), null);
            }
        }
        return whole;
    }

    private Outcome trained(Trial trial) {
        try {
            Outcome outcome = TrialRun.of(trialSet, trial, epoch -> {});
            if (outcome.ending() == Outcome.Ending.FINISHED) {
                finished.put(trial.schedule(), outcome);
            }
            return outcome;
        } catch (IOException e) {
            throw new UncheckedIOException("Could not read the features", e);
        }
    }
}
