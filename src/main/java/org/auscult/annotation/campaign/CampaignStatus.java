package org.auscult.annotation.campaign;

import java.io.Serializable;

public record CampaignStatus(Campaign campaign, CampaignProgress progress) implements Serializable {}
