package org.auscult.learn.analysis;

import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.auscult.base.JsonCodec;
import org.auscult.base.Slugs;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.model.OlderBundles;
import org.auscult.learn.model.Task;

/** Brings the JSON of a result that an earlier release stored to the present format. */
public final class OlderResults {
    private OlderResults() {}

    public static void upgrade(JsonObject analysis) {
        JsonCodec.fillIn(analysis, Map.of("measurements", Map.of(), "segments", List.of()));
        analysis.getAsJsonObject("results")
                .asMap()
                .forEach((task, result) -> upgrade(
                        result.getAsJsonObject(),
                        task,
                        result.getAsJsonObject()
                                .getAsJsonObject("probabilities")
                                .keySet()));
    }

    /** One model's result, for a recording or for an exam. */
    public static void upgrade(JsonObject result, String task, Collection<String> classes) {
        JsonCodec.fillIn(
                result,
                Map.of(
                        "task",
                        task,
                        "meanings",
                        OlderBundles.meanings(Slugs.parse(Task.class, task, "task"), classes),
                        "reliability",
                        reliabilityIn(result.get("trust").getAsString())));
    }

    /** The first release stored its verdict only as a sentence. */
    private static Reliability reliabilityIn(String trust) {
        if (trust.endsWith("so do not rely on it.")) {
            return Reliability.NO_BETTER_THAN_GUESSING;
        }
        return trust.contains("It beats guessing") ? Reliability.BETTER_THAN_GUESSING : Reliability.NOT_CLEARLY_BETTER;
    }
}
