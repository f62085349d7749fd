package org.auscult.lab.retraining;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Named;
import java.io.IOException;
import java.util.Map;
import org.auscult.jobs.Lease;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.search.Search;
import org.auscult.learn.search.SearchPlan;

/** Finds each network's settings by PSO. */
@Named
@Dependent
public class SearchStep extends RetrainingStep {

    @Override
    void work(Lease lease, Retraining run, RetrainingWorkspace workspace) throws IOException {
        RetrainingSettings settings = run.getSettings();
        SearchPlan plan = settings.search();
        if (plan == null || !run.needsSearch()) {
            return;
        }
        store.change(lease, held -> {
            held.enter(Stage.SEARCH);
            RetrainingWorkspace.sparkMaster()
                    .ifPresent(master ->
                            held.report("The trials go to " + master + ", and wait while it has no workers."));
        });
        var trials = new RecordedTrials(store, lease, own(workspace.trialPool()), clock, settings.trials());
        Map<String, Schedule> winners = Search.winners(settings.networks(), plan, trials);
        store.change(lease, held -> held.chose(winners, clock.instant()));
    }
}
