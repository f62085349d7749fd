package org.auscult.api.dataset;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.auscult.lab.imports.DatasetImport;
import org.auscult.lab.imports.ImportState;
import org.auscult.lab.imports.Preview;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/**
 * An import, and how far it is.
 *
 * @param problem why it was refused or interrupted
 * @param kind what the recordings without a position are of
 * @param known files whose sound their subject had in the portal already
 * @param refused files that hold no sound
 * @param leftOut recordings of erased patients
 * @param headers of its label table, while another preview can say which column is which
 */
public record ImportJson(
        UUID id,
        String name,
        ImportState state,
        @Nullable String problem,
        @Nullable SoundKind kind,
        int added,
        int known,
        int refused,
        int leftOut,
        Instant createdAt,
        @Nullable Preview preview,
        List<String> headers) {

    public static ImportJson of(DatasetImport work) {
        return new ImportJson(
                work.getId(),
                work.getName(),
                work.getState(),
                work.getProblem(),
                work.getKind(),
                work.getAdded(),
                work.getKnown(),
                work.getRefused(),
                work.getLeftOut(),
                work.getCreatedAt(),
                work.getPreview(),
                work.isReadableAgain() ? work.getHeaders() : List.of());
    }
}
