package org.auscult.api.model;

import java.time.Instant;
import org.auscult.access.account.Account;
import org.auscult.registry.ModelChange;
import org.jspecify.annotations.Nullable;

public record ModelChangeJson(
        ModelJson model,
        ModelChange.Kind kind,
        @Nullable String madeBy,
        Instant madeAt,
        String evidence,
        String reason) {

    public static ModelChangeJson of(ModelChange change) {
        Account by = change.getMadeBy();
        return new ModelChangeJson(
                ModelJson.of(change.getModel()),
                change.getKind(),
                by == null ? null : by.getFullName(),
                change.getMadeAt(),
                change.getEvidence(),
                change.getReason());
    }
}
