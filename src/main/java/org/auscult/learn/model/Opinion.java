package org.auscult.learn.model;

import java.util.Map;
import java.util.stream.IntStream;
import org.auscult.learn.data.Example;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.learn.output.Marks;
import org.auscult.sound.Quality;
import org.auscult.sound.Sound;

/**
 * An ensemble's calibrated prediction for a sound.
 *
 * @param probabilities the mean of the members'
 * @param outcome see {@link org.auscult.learn.data.Classes}
 * @param step the seconds that a step lasts
 * @param relevance how much each step counted for the outcome
 * @param thresholds from which each finding counts as present; empty for other answers
 */
public record Opinion(
        double[] probabilities,
        Map<String, double[]> members,
        int outcome,
        double step,
        Marks marks,
        double[] relevance,
        double[] thresholds) {

    /** How far the members lie from their vote on average, for the class where that is furthest. */
    public double disagreement() {
        return IntStream.range(0, probabilities.length)
                .mapToDouble(index -> members.values().stream()
                        .mapToDouble(member -> Math.abs(member[index] - probabilities[index]))
                        .average()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }

    Opinion checkedAgainst(Sound sound) {
        return new Opinion(probabilities, members, outcome, step, marks.checkedAgainst(sound), relevance, thresholds);
    }

    public Prediction about(Example example, Quality quality) {
        return new Prediction(example, probabilities, outcome, quality, marks, thresholds);
    }
}
