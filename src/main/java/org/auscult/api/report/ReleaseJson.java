package org.auscult.api.report;

import java.time.Instant;
import java.util.UUID;
import org.auscult.clinic.report.TrainingRelease;

public record ReleaseJson(UUID reportId, String releasedBy, Instant releasedAt) {

    public static ReleaseJson of(TrainingRelease release) {
        return new ReleaseJson(
                release.getReport().getId(), release.getReleasedBy().getFullName(), release.getReleasedAt());
    }
}
