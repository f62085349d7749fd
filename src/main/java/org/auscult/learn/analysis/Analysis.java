package org.auscult.learn.analysis;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.List;
import java.util.Map;

/**
 * Everything that the models made of one recording. Its JSON is part of the public interface.
 *
 * @param quality the slug of a {@link org.auscult.sound.Quality}
 * @param warnings faults of the file that did not stop the analysis
 * @param results by task
 */
public record Analysis(
        String file, double seconds, String quality, List<String> warnings, Map<String, TaskResult> results) {

    private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

    public static Analysis fromJson(String json) {
        return JSON.fromJson(json, Analysis.class);
    }

    public String toJson() {
        return JSON.toJson(this);
    }
}
