package org.auscult.lab.imports;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Set;
import java.util.function.Function;
import org.auscult.base.JsonCodec;
import org.auscult.base.JsonConverter;
import org.auscult.corpus.LabelledRecording;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;
import org.hibernate.annotations.Immutable;

/**
 * Stores a labelled recording. Its path is only a name: the audio is with its {@code Recording}. Hashes of imports and versions
 * cover this text, so its form is fixed, and a later kind of label is written only where there is one.
 */
@Immutable
public class LabelledJson extends JsonConverter<LabelledRecording> {
    private static final Set<String> FIRST_LABELS = Set.of("diagnosis", "findings");

    private record StoredFindings(TimeSpan span, Set<String> findings) {}

    private record StoredSegment(TimeSpan span, String label) {}

    public static String of(LabelledRecording recording) {
        JsonObject json = JsonCodec.GSON.toJsonTree(recording).getAsJsonObject();
        JsonObject labels = json.getAsJsonObject("labels");
        convert(labels, "spans", TimedLabel.class, one -> new StoredFindings(one.span(), one.findings()));
        convert(labels, "segments", TimedLabel.class, one -> new StoredSegment(one.span(), one.label()));
        labels.entrySet().removeIf(part -> part.getValue().isJsonNull() && !FIRST_LABELS.contains(part.getKey()));
        return JsonCodec.GSON.toJson(json);
    }

    @Override
    protected String write(LabelledRecording recording) {
        return of(recording);
    }

    @Override
    protected LabelledRecording read(JsonElement json) {
        JsonObject labels = json.getAsJsonObject().getAsJsonObject("labels");
        convert(labels, "spans", StoredFindings.class, one -> TimedLabel.ofFindings(one.span(), one.findings()));
        convert(labels, "segments", StoredSegment.class, one -> new TimedLabel(one.span(), one.label()));
        return JsonCodec.GSON.fromJson(json, LabelledRecording.class);
    }

    private static <T> void convert(JsonObject labels, String part, Class<T> from, Function<T, Object> to) {
        if (labels.get(part) instanceof JsonArray list) {
            list.asList().replaceAll(one -> JsonCodec.GSON.toJsonTree(to.apply(JsonCodec.GSON.fromJson(one, from))));
        }
    }
}
