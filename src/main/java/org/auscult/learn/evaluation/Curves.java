package org.auscult.learn.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auscult.learn.data.Classes;
import org.auscult.learn.output.MetricGroup;
import org.auscult.learn.output.Output;

/**
 * What the ROC and calibration plots show.
 *
 * @param roc for each class that some recordings have and others lack
 * @param calibration for each finding, or else for the likeliest class
 */
public record Curves(Map<String, List<Cutoff>> roc, Map<String, List<Bin>> calibration) {

    /** Finer than a plot can show, so a card stays small however many recordings it was tested on. */
    private static final double RESOLUTION = 0.01;

    /** What calling a class present from some probability on would give. */
    public record Cutoff(double falsePositiveRate, double sensitivity) {}

    /**
     * Recordings with a similar probability.
     *
     * @param stated their mean probability
     * @param observed how often it came true
     */
    public record Bin(double stated, double observed, int recordings) {}

    static Curves of(Classes classes, List<Prediction> predictions) {
        Set<MetricGroup> metrics = Output.of(classes).metrics();
        Map<String, List<Cutoff>> roc = new LinkedHashMap<>();
        Map<String, List<Bin>> calibration = new LinkedHashMap<>();
        for (int index = 0; index < classes.size(); index++) {
            ScoredPredictions scored = ScoredPredictions.ofClass(classes, index, predictions);
            if (Double.isFinite(scored.auroc())) {
                roc.put(classes.names().get(index), thinned(scored.roc()));
            }
            if (metrics.contains(MetricGroup.EACH_CLASS)) {
                calibration.put(classes.names().get(index), scored.bins());
            }
        }
        if (metrics.contains(MetricGroup.LIKELIEST_CLASS)) {
            calibration.put(
                    "likeliest-class",
                    ScoredPredictions.ofLikeliest(classes, predictions).bins());
        }
        return new Curves(roc, calibration);
    }

    private static List<Cutoff> thinned(List<Cutoff> all) {
        List<Cutoff> kept = new ArrayList<>(List.of(all.getFirst()));
        for (Cutoff cutoff : all) {
            Cutoff last = kept.getLast();
            double way = cutoff.falsePositiveRate - last.falsePositiveRate + cutoff.sensitivity - last.sensitivity;
            if (way >= RESOLUTION || cutoff.equals(all.getLast())) {
                kept.add(cutoff);
            }
        }
        return kept;
    }
}
