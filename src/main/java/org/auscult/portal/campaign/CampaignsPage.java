package org.auscult.portal.campaign;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.auscult.annotation.campaign.CampaignStatus;
import org.auscult.annotation.campaign.Campaigns;
import org.auscult.portal.PagedTable;

@Named
@ViewScoped
public class CampaignsPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Campaigns campaigns;

    private final PagedTable<CampaignStatus> entries = new PagedTable<>(paging -> campaigns.all(paging));

    public PagedTable<CampaignStatus> getEntries() {
        return entries;
    }
}
