package org.auscult.portal.campaign;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Locale;
import java.util.UUID;
import org.auscult.annotation.agreement.Agreement;
import org.auscult.annotation.agreement.Interval;
import org.auscult.annotation.campaign.CampaignRecording;
import org.auscult.annotation.campaign.CampaignResults;
import org.auscult.annotation.campaign.CampaignStatus;
import org.auscult.annotation.campaign.Campaigns;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class CampaignPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Campaigns campaigns;

    @Inject
    private CampaignResults results;

    private CampaignStatus status;
    private Agreement agreement;
    private PagedTable<CampaignRecording> entries;

    @ViewAction
    public void open() {
        UUID id = Pages.id();
        status = campaigns.get(id);
        agreement = results.agreement(id);
        entries = new PagedTable<>(paging -> results.recordings(id, paging));
    }

    public void close() {
        Pages.attempt(() -> status = campaigns.close(status.campaign().getId()));
    }

    public String kappa(@Nullable Double kappa) {
        // Rounded first, so that nothing shows as -0.00.
        return kappa == null ? "Undefined" : String.format(Locale.ROOT, "%.2f", Math.round(kappa * 100) / 100.0);
    }

    public String interval(@Nullable Interval interval) {
        return interval == null ? "" : kappa(interval.low()) + " to " + kappa(interval.high());
    }

    public String share(@Nullable Double share) {
        return share == null ? "Undefined" : Math.round(share * 100) + "%";
    }

    public CampaignStatus getStatus() {
        return status;
    }

    public Agreement getAgreement() {
        return agreement;
    }

    public PagedTable<CampaignRecording> getEntries() {
        return entries;
    }
}
