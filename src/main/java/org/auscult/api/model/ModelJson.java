package org.auscult.api.model;

import java.time.Instant;
import java.util.UUID;
import org.auscult.learn.model.Task;
import org.auscult.registry.StoredModel;

/**
 * A stored model.
 *
 * @param name by which results refer to it
 */
public record ModelJson(
        UUID id,
        String name,
        Task task,
        StoredModel.Status status,
        String description,
        String origin,
        Instant storedAt) {

    public static ModelJson of(StoredModel model) {
        return new ModelJson(
                model.getId(),
                model.getBundleId(),
                model.getTask(),
                model.getStatus(),
                model.getDescription(),
                model.getOrigin(),
                model.getStoredAt());
    }
}
