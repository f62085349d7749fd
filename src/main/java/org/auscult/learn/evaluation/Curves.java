package org.auscult.learn.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.auscult.learn.data.Classes;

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
        Map<String, List<Cutoff>> roc = new LinkedHashMap<>();
        Map<String, List<Bin>> calibration = new LinkedHashMap<>();
        for (int index = 0; index < classes.size(); index++) {
            ScoredPredictions claims = ScoredPredictions.ofClass(classes, index, predictions);
            if (Double.isFinite(claims.auroc())) {
                roc.put(classes.names().get(index), thinned(claims.roc()));
            }
            if (!classes.exclusive()) {
                calibration.put(classes.names().get(index), claims.bins());
            }
        }
        if (classes.exclusive()) {
            calibration.put(
                    "likeliest-class", ScoredPredictions.ofLikeliest(classes, predictions).bins());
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
