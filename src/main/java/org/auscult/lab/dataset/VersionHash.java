package org.auscult.lab.dataset;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import org.auscult.base.JsonCodec;
import org.auscult.base.Sha256;
import org.auscult.base.Slugs;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.Task;

/** Works out a version's hash from its recordings, in any order. */
public final class VersionHash {

    private final String heading;
    private final List<String> lines = new ArrayList<>();

    public VersionHash(Task task, Target target) {
        heading = task.slug() + " " + Slugs.of(target) + "\n";
    }

    /** Takes the labels as they are stored, so that those of any release give the hash that they gave then. */
    public void add(String labelledJson, String fingerprint) {
        JsonObject recording = JsonParser.parseString(labelledJson).getAsJsonObject();
        recording.addProperty("audio", fingerprint);
        lines.add(JsonCodec.GSON.toJson(recording));
    }

    public int recordings() {
        return lines.size();
    }

    public String value() {
        return Sha256.of(lines.stream().sorted().collect(joining("\n", heading, "")));
    }
}
