package org.auscult.learn.evaluation;

import org.auscult.learn.data.Example;
import org.auscult.learn.output.Marks;
import org.auscult.sound.Quality;

/**
 * A model's prediction for one labelled example.
 *
 * @param outcome see {@link org.auscult.learn.data.Classes}
 * @param quality the verdict of the signal's check and of the model itself
 *
 * @param thresholds from which each finding counted as present; empty for other answers
 */
public record Prediction(
        Example example, double[] probabilities, int outcome, Quality quality, Marks marks, double[] thresholds) {

    /** One without marks, such as a baseline's or a whole person's. */
    public Prediction(Example example, double[] probabilities, int outcome) {
        this(example, probabilities, outcome, Quality.OK, Marks.NONE, new double[0]);
    }

    public boolean abstained() {
        return quality.isDeclined();
    }
}
