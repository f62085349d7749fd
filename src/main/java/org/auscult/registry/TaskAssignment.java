package org.auscult.registry;

import org.jspecify.annotations.Nullable;

/**
 * The active model of one task.
 *
 * @param fallback the model to which a rollback would return
 */
public record TaskAssignment(
        StoredModel active, ModelMode mode, @Nullable StoredModel fallback) {}
