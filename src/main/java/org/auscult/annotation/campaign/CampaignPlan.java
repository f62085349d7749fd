package org.auscult.annotation.campaign;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A campaign to be started. Exactly one of the last three says which recordings it is about.
 *
 * @param opinions how many on each recording
 * @param prefilling whether specialists may start from the model's or an import's labels
 */
public record CampaignPlan(
        @Nullable String name,
        int opinions,
        boolean prefilling,
        @Nullable List<UUID> recordings,
        @Nullable UUID importId,
        @Nullable ClinicFilter clinic) {}
