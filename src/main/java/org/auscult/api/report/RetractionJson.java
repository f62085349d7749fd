package org.auscult.api.report;

import java.time.Instant;
import java.util.UUID;
import org.auscult.clinic.report.Retraction;

public record RetractionJson(UUID reportId, String reason, String retractedBy, Instant retractedAt) {

    public static RetractionJson of(Retraction retraction) {
        return new RetractionJson(
                retraction.getReport().getId(),
                retraction.getReason(),
                retraction.getRetractedBy().getFullName(),
                retraction.getRetractedAt());
    }
}
