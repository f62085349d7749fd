package org.auscult.api.model;

import java.util.UUID;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

public record ComparisonInput(@Nullable String datasetVersionId) {

    public UUID version() {
        try {
            return UUID.fromString(Text.required(datasetVersionId, "datasetVersionId", 36));
        } catch (IllegalArgumentException e) {
            throw RefusedException.invalid("The datasetVersionId is not an id.");
        }
    }
}
