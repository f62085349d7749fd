package org.auscult.clinic.exam;

import com.google.gson.JsonElement;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
import org.auscult.base.JsonCodec;
import org.auscult.base.JsonConverter;
import org.auscult.sound.ChestSite;
import org.hibernate.annotations.Immutable;

/**
 * A physician's request to record a position again.
 *
 * @param pending until the exam is sent again, taken back or closed
 */
public record Retake(ChestSite site, String reason, String askedBy, Instant askedAt, boolean pending)
        implements Serializable {

    Retake settled() {
        return new Retake(site, reason, askedBy, askedAt, false);
    }

    Retake reworded(UnaryOperator<String> text) {
        return new Retake(site, text.apply(reason), askedBy, askedAt, pending);
    }

    @Immutable
    public static class ListConverter extends JsonConverter<List<Retake>> {
        @Override
        protected List<Retake> read(JsonElement json) {
            return List.of(JsonCodec.GSON.fromJson(json, Retake[].class));
        }
    }
}
