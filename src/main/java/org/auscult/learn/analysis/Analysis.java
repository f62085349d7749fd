package org.auscult.learn.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.auscult.label.TimedLabel;
import org.auscult.learn.Json;
import org.jspecify.annotations.Nullable;

/**
 * All results and measurements for one recording. Its JSON is part of the public interface.
 *
 * @param quality the slug of a {@link org.auscult.sound.Quality}
 * @param warnings faults of the file that did not stop the analysis
 * @param results by task
 *
 * @param segments the stretches from which the measurements come
 * @param averageBeat absent unless the heart rate was measured
 */
public record Analysis(
        String file,
        double seconds,
        String quality,
        List<String> warnings,
        Map<String, TaskResult> results,
        Measurements measurements,
        List<TimedLabel> segments,
        @Nullable AverageBeat averageBeat) {

    /** Without the diseases that a patient of this age cannot have. */
    public Analysis atAge(double years) {
        Map<String, TaskResult> limited = new LinkedHashMap<>(results);
        limited.replaceAll((task, result) -> result.atAge(years));
        return new Analysis(file, seconds, quality, warnings, limited, measurements, segments, averageBeat);
    }

    /** With only the signal's quality. */
    public Analysis withoutModels() {
        return new Analysis(file, seconds, quality, warnings, Map.of(), Measurements.NONE, List.of(), null);
    }

    public String toJson() {
        return Json.write(this);
    }
}
