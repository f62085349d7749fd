package org.auscult.learn.evaluation;

import java.util.List;
import org.auscult.corpus.MarkedSpan;
import org.auscult.learn.data.Example;
import org.auscult.learn.output.Marks;

/**
 * A model's prediction for one labelled example.
 *
 * @param outcome see {@link org.auscult.learn.data.Classes}
 * @param events where findings were heard
 * @param thresholds from which each finding counted as present; empty for other answers
 */
public record Prediction(
        Example example,
        double[] probabilities,
        int outcome,
        boolean abstained,
        List<MarkedSpan> events,
        Marks marks,
        double[] thresholds) {

    public Prediction(
            Example example,
            double[] probabilities,
            int outcome,
            boolean abstained,
            List<MarkedSpan> events,
            Marks marks) {
        this(example, probabilities, outcome, abstained, events, marks, new double[0]);
    }

    public Prediction(
            Example example, double[] probabilities, int outcome, boolean abstained, List<MarkedSpan> events) {
        this(example, probabilities, outcome, abstained, events, Marks.NONE);
    }
}
