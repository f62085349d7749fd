package org.auscult.api.model;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.auscult.clinic.analysis.AnalysisState;
import org.auscult.lab.comparison.CheckResult;
import org.auscult.lab.comparison.ModelCheck;
import org.auscult.learn.Json;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One model's scores on a dataset version.
 *
 * @param result null until it is done; its scores are written as in a card
 */
public record CheckJson(
        UUID id,
        ModelJson model,
        UUID datasetVersionId,
        Instant requestedAt,
        AnalysisState state,
        int percentDone,
        @Nullable String failure,
        @Nullable String summary,
        List<String> warnings,
        @Schema(implementation = Object.class) @Nullable JsonElement result) {

    static CheckJson of(ModelCheck check) {
        CheckResult result = check.getResult();
        return new CheckJson(
                check.getId(),
                ModelJson.of(check.getModel()),
                check.getVersion().getId(),
                check.getRequestedAt(),
                check.getState(),
                check.getPercentDone(),
                check.getFailure(),
                result == null ? null : result.summary(),
                result == null ? List.of() : result.warnings(),
                result == null ? null : JsonParser.parseString(Json.write(result)));
    }
}
