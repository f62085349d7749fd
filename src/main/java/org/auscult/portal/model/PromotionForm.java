package org.auscult.portal.model;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.auscult.lab.comparison.Evidence;
import org.auscult.lab.comparison.Promotions;
import org.auscult.portal.Pages;
import org.auscult.registry.StoredModel;
import org.jspecify.annotations.Nullable;

/** On a model's page, and under a comparison. */
@Named
@ViewScoped
public class PromotionForm implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private Promotions promotions;

    private @Nullable Evidence evidence;
    private String reason = "";

    public Evidence evidence(StoredModel candidate) {
        if (evidence == null) {
            evidence = promotions.evidence(candidate.getId());
        }
        return evidence;
    }

    public boolean wouldStopAdvice(StoredModel candidate) {
        return promotions.wouldStopAdvice(candidate.getId());
    }

    public void promote(StoredModel candidate) {
        evidence = null; // Another model may have become active meanwhile.
        if (Pages.attempt(() -> promotions.promote(candidate.getId(), reason))) {
            Pages.announce(candidate.getBundleId() + " is now the active model. Earlier results stay as they are.");
            Pages.redirect("/admin/models");
        }
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }
}
