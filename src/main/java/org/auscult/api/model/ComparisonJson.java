package org.auscult.api.model;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.auscult.clinic.analysis.AnalysisState;
import org.auscult.lab.comparison.ComparisonResult;
import org.auscult.lab.comparison.ModelComparison;
import org.auscult.learn.Json;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A comparison of two models.
 *
 * @param result null until it is done; its scores are written as in a card
 */
public record ComparisonJson(
        UUID id,
        ModelJson candidate,
        ModelJson active,
        UUID datasetVersionId,
        Instant requestedAt,
        AnalysisState state,
        int percentDone,
        @Nullable String failure,
        @Nullable String summary,
        List<String> warnings,
        @Schema(implementation = Object.class) @Nullable JsonElement result) {

    public static ComparisonJson of(ModelComparison comparison) {
        ComparisonResult result = comparison.getResult();
        return new ComparisonJson(
                comparison.getId(),
                ModelJson.of(comparison.getCandidate()),
                ModelJson.of(comparison.getActive()),
                comparison.getVersion().getId(),
                comparison.getRequestedAt(),
                comparison.getState(),
                comparison.getPercentDone(),
                comparison.getFailure(),
                result == null ? null : result.summary(),
                result == null ? List.of() : result.warnings(),
                result == null ? null : JsonParser.parseString(Json.write(result)));
    }
}
