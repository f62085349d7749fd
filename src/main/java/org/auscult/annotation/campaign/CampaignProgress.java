package org.auscult.annotation.campaign;

import java.io.Serializable;
import java.util.UUID;

/** How many of a campaign's recordings have come how far. Voided ones do not count. */
public record CampaignProgress(UUID campaignId, long recordings, long disputed, long agreed, long adjudicated)
        implements Serializable {
    public long waiting() {
        return recordings - disputed - agreed - adjudicated;
    }

    public long settled() {
        return agreed + adjudicated;
    }
}
