package org.auscult.lab.imports;

import com.google.gson.JsonObject;
import java.util.Set;
import org.auscult.base.JsonCodec;
import org.auscult.base.JsonConverter;
import org.auscult.corpus.LabelledRecording;
import org.hibernate.annotations.Immutable;

/** Stores a labelled recording. Its path is only a name: the audio is with its {@code Recording}. */
@Immutable
public class LabelledJson extends JsonConverter<LabelledRecording> {

    /** Hashes of imports and versions cover this text, so a later kind of label is written only where there is one. */
    private static final Set<String> FIRST_LABELS = Set.of("diagnosis", "findings");

    public static String of(LabelledRecording recording) {
        JsonObject json = JsonCodec.GSON.toJsonTree(recording).getAsJsonObject();
        json.getAsJsonObject("labels")
                .entrySet()
                .removeIf(part -> part.getValue().isJsonNull() && !FIRST_LABELS.contains(part.getKey()));
        return JsonCodec.GSON.toJson(json);
    }

    @Override
    protected String write(LabelledRecording recording) {
        return of(recording);
    }
}
