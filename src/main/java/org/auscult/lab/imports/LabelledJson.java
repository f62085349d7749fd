package org.auscult.lab.imports;

import com.google.gson.Gson;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.nio.file.Path;
import java.util.Set;
import org.auscult.base.JsonCodec;
import org.auscult.corpus.LabelledRecording;

/** How a labelled recording is stored. Its path is only a name: the audio is with its {@code Recording}. */
public final class LabelledJson {
    private static final Gson GSON = JsonCodec.GSON
            .newBuilder()
            .registerTypeHierarchyAdapter(
                    Path.class, (JsonSerializer<Path>) (path, type, context) -> new JsonPrimitive(path.toString()))
            .registerTypeAdapter(
                    Path.class, (JsonDeserializer<Path>) (json, type, context) -> Path.of(json.getAsString()))
            .create();

    /** Hashes of imports and versions cover this text, so a later kind of label is written only where there is one. */
    private static final Set<String> FIRST_LABELS = Set.of("diagnosis", "findings");

    private LabelledJson() {}

    public static String write(LabelledRecording recording) {
        JsonObject json = GSON.toJsonTree(recording).getAsJsonObject();
        json.getAsJsonObject("labels")
                .entrySet()
                .removeIf(part -> part.getValue().isJsonNull() && !FIRST_LABELS.contains(part.getKey()));
        return GSON.toJson(json);
    }

    public static LabelledRecording read(String json) {
        return GSON.fromJson(json, LabelledRecording.class);
    }
}
