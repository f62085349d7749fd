package org.auscult.learn.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.recipe.Network;

/**
 * Searches for several networks side by side. Its path follows from the seed and the outcomes of whole iterations
 * alone. So it is the same on any number of workers, and an interrupted search is resumed by running it again.
 */
public final class Search {

    private final SearchPlan plan;
    private final Trials trials;
    private final Map<String, NetworkSearch> searches = new LinkedHashMap<>();

    private Search(List<Network> networks, SearchPlan plan, Trials trials) {
        this.plan = plan;
        this.trials = trials;
        networks.forEach(network -> searches.put(network.name(), new NetworkSearch(network, plan)));
    }

    /**
     * The best settings of each network.
     *
     * @throws org.auscult.learn.data.UnusableDataException if none of a network's trials finished
     */
    public static Map<String, Schedule> winners(List<Network> networks, SearchPlan plan, Trials trials) {
        return new Search(networks, plan, trials).run();
    }

    private Map<String, Schedule> run() {
        for (int round = 1; round <= plan.rounds(); round++) {
            for (NetworkSearch search : searches.values()) {
                search.beginRound(round);
            }
            for (int iteration = 1; iteration <= plan.iterations(); iteration++) {
                iterate(round, iteration);
            }
            searches.values().forEach(NetworkSearch::endRound);
        }
        Map<String, Schedule> winners = new LinkedHashMap<>();
        searches.forEach((name, search) -> winners.put(name, search.winner()));
        return winners;
    }

    private void iterate(int round, int iteration) {
        if (round == 1 && iteration == 1 && plan.startsAtDefaults() && !plan.plain()) {
            // The defaults go first, so that their learning curve can stop the others early.
            runTrials(round, iteration, particle -> particle == 1);
            runTrials(round, iteration, particle -> particle > 1);
        } else {
            runTrials(round, iteration, particle -> true);
        }
        searches.values().forEach(NetworkSearch::advance);
    }

    private void runTrials(int round, int iteration, IntPredicate particles) {
        List<Trial> fresh = new ArrayList<>();
        List<Trial> repeats = new ArrayList<>();
        for (NetworkSearch search : searches.values()) {
            Set<Schedule> proposed = new HashSet<>();
            for (Trial trial : search.propose(round, iteration)) {
                if (particles.test(trial.slot().particle())) {
                    boolean repeat = search.hasTried(trial.schedule()) || !proposed.add(trial.schedule());
                    (repeat && !plan.plain() ? repeats : fresh).add(trial);
                }
            }
        }
        List<Outcome> outcomes = trials.run(fresh);
        for (int i = 0; i < fresh.size(); i++) {
            searchOf(fresh.get(i)).note(fresh.get(i).schedule(), outcomes.get(i));
        }
        repeats.forEach(trial -> trials.repeated(trial, searchOf(trial).outcomeOf(trial.schedule())));
    }

    private NetworkSearch searchOf(Trial trial) {
        return requireNonNull(searches.get(trial.slot().network()));
    }
}
