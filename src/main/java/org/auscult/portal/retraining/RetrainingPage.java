package org.auscult.portal.retraining;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.auscult.base.Times;
import org.auscult.lab.retraining.Retraining;
import org.auscult.lab.retraining.Retrainings;
import org.auscult.lab.retraining.StoredTrial;
import org.auscult.lab.retraining.TrialLog;
import org.auscult.learn.recipe.Network;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.auscult.portal.chart.Chart;

/** Follows one retraining, with one network's swarm in view. */
@Named
@ViewScoped
public class RetrainingPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private Retrainings retrainings;

    @Inject
    private TrialLog log;

    @Inject
    private Clock clock;

    private Retraining run;
    private String network;
    private List<StoredTrial> trials;
    private transient List<TrialLog.Iteration> iterations;

    @ViewAction
    public void open() {
        run = retrainings.get(Pages.id());
        network = Pages.parameter("network")
                .filter(getNetworks()::contains)
                .orElse(getNetworks().getFirst());
        trials = log.latestRound(run.getId(), network);
        iterations = log.iterations(run.getId());
    }

    public void refresh() {
        UUID id = run.getId();
        run = retrainings.get(id);
        trials = log.latestRound(id, network);
        iterations = log.iterations(id);
        if (run.getStage().isOver()) {
            Pages.redirect(addressOf(network));
        }
    }

    public String addressOf(String shown) {
        return "/admin/retraining?id=" + run.getId() + "&network=" + shown;
    }

    public Retraining getRun() {
        return run;
    }

    public String getTime() {
        Instant now = clock.instant();
        String taken = Times.roughly(run.timeTaken(now));
        if (run.getStage().isOver() || run.timeTaken(now).isZero()) {
            return taken;
        }
        return taken + " so far, "
                + run.timeLeft(now)
                        .map(left -> "about " + Times.roughly(left) + " left")
                        .orElse("which is longer than expected");
    }

    public long getEnded() {
        return iterations.stream().mapToLong(TrialLog.Iteration::ended).sum();
    }

    public List<String> getNetworks() {
        return run.getSettings().networks().stream().map(Network::name).toList();
    }

    public String getNetwork() {
        return network;
    }

    public List<StoredTrial> getTrials() {
        return trials.reversed();
    }

    public Chart getBestFitness() {
        return SearchCharts.bestFitness(getNetworks(), iterations);
    }

    public List<Chart> getSwarmCharts() {
        return SearchCharts.ofSwarm(trials);
    }
}
