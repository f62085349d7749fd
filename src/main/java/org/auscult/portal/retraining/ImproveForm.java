package org.auscult.portal.retraining;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.UUID;
import org.auscult.base.RefusedException;
import org.auscult.base.Times;
import org.auscult.lab.retraining.Improvement;
import org.auscult.lab.retraining.Improvements;
import org.auscult.lab.retraining.Readiness;
import org.auscult.lab.retraining.RetrainingRequest;
import org.auscult.lab.retraining.Retrainings;
import org.jspecify.annotations.Nullable;

/** Offers the improvement that the chosen dataset version allows. */
@Named
@RequestScoped
public class ImproveForm {

    @Inject
    private Improvements improvements;

    @Inject
    private Retrainings retrainings;

    @Inject
    private RetrainingActions actions;

    @Inject
    private RetrainingForm form;

    private @Nullable Readiness readiness;
    private String obstacle = "";
    private String time = "";

    public void assess() {
        UUID version = form.versionId();
        if (version == null) {
            return;
        }
        try {
            readiness = improvements.readiness(version);
            Improvement offered = readiness.improvement();
            if (offered != null) {
                time = Times.roughly(retrainings
                        .forecast(RetrainingRequest.toImprove(version, offered))
                        .total());
            }
        } catch (RefusedException e) {
            readiness = null;
            obstacle = String.valueOf(e.getMessage());
        }
    }

    public void start(Improvement improvement) {
        if (!actions.start(() -> RetrainingRequest.toImprove(form.versionId(), improvement))) {
            assess();
        }
    }

    public @Nullable Readiness getReadiness() {
        return readiness;
    }

    /** Why this version cannot improve the active model at all; else empty. */
    public String getObstacle() {
        return obstacle;
    }

    public String getTime() {
        return time;
    }
}
