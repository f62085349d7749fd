package org.auscult.api.campaign;

import java.time.Instant;
import java.util.UUID;
import org.auscult.annotation.campaign.Campaign;
import org.auscult.annotation.campaign.CampaignProgress;
import org.auscult.annotation.campaign.CampaignStatus;
import org.jspecify.annotations.Nullable;

public record CampaignJson(
        UUID id,
        String name,
        int opinions,
        boolean prefilling,
        String createdBy,
        Instant createdAt,
        @Nullable Instant closedAt,
        long recordings,
        long waiting,
        long disputed,
        long agreed,
        long adjudicated) {
    static CampaignJson of(CampaignStatus status) {
        Campaign campaign = status.campaign();
        CampaignProgress progress = status.progress();
        return new CampaignJson(
                campaign.getId(),
                campaign.getName(),
                campaign.getOpinions(),
                campaign.isPrefilling(),
                campaign.getCreatedBy().getFullName(),
                campaign.getCreatedAt(),
                campaign.getClosedAt(),
                progress.recordings(),
                progress.waiting(),
                progress.disputed(),
                progress.agreed(),
                progress.adjudicated());
    }
}
