package org.auscult.api.dataset;

import java.time.Instant;
import java.util.UUID;
import org.auscult.lab.dataset.Exclusion;

public record ExclusionJson(UUID id, String title, String reason, String excludedBy, Instant excludedAt) {

    public static ExclusionJson of(Exclusion exclusion) {
        return new ExclusionJson(
                exclusion.getId(),
                exclusion.getTitle(),
                exclusion.getReason(),
                exclusion.getExcludedBy().getFullName(),
                exclusion.getExcludedAt());
    }
}
