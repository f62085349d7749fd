package org.auscult.clinic.recording;

import java.nio.file.Path;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * An uploaded file on its way to becoming a recording.
 *
 * @param idempotencyKey chosen by the sender, who gives the same one when sending the file again; null if there is none
 */
public record SentFile(Path path, String name, @Nullable String idempotencyKey) {

    public SentFile {
        if (idempotencyKey != null) {
            idempotencyKey = Text.required(idempotencyKey, "value of Idempotency-Key", 255);
        }
    }
}
