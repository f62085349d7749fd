package org.auscult.learn.evaluation;

import java.util.List;
import org.auscult.corpus.MarkedSpan;
import org.auscult.learn.data.Example;
import org.auscult.learn.output.Marks;
import org.auscult.sound.Quality;

/**
 * A model's prediction for one labelled example.
 *
 * @param outcome see {@link org.auscult.learn.data.Classes}
 * @param quality the verdict of the signal's check and of the model itself
 * @param events where findings were heard
 * @param thresholds from which each finding counted as present; empty for other answers
 */
public record Prediction(
        Example example,
        double[] probabilities,
        int outcome,
        Quality quality,
        List<MarkedSpan> events,
        Marks marks,
        double[] thresholds) {

    /** One without marks, such as a baseline's or a whole person's. */
    public Prediction(Example example, double[] probabilities, int outcome) {
        this(example, probabilities, outcome, Quality.OK, List.of(), Marks.NONE, new double[0]);
    }

    public boolean abstained() {
        return quality.isDeclined();
    }
}
