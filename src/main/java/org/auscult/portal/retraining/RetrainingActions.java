package org.auscult.portal.retraining;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.function.Supplier;
import org.auscult.lab.retraining.Retraining;
import org.auscult.lab.retraining.RetrainingRequest;
import org.auscult.lab.retraining.Retrainings;
import org.auscult.portal.Pages;

/** Starts, cancels and resumes retrainings and improvements, and then shows their page. */
@Named
@RequestScoped
public class RetrainingActions {

    @Inject
    private Retrainings retrainings;

    /** Returns false if it was refused, which making the request can be too. */
    boolean start(Supplier<RetrainingRequest> request) {
        return Pages.attempt(() -> show(retrainings.start(request.get())));
    }

    public void cancel(Retraining run) {
        if (Pages.attempt(() -> retrainings.cancel(run.getId()))) {
            show(run);
        }
    }

    public void resume(Retraining run) {
        if (Pages.attempt(() -> retrainings.resume(run.getId()))) {
            show(run);
        }
    }

    void show(Retraining run) {
        Pages.redirect(addressOf(run));
    }

    public String addressOf(Retraining run) {
        return (run.isImprovement() ? "/admin/retraining-improve?id=" : "/admin/retraining?id=") + run.getId();
    }
}
