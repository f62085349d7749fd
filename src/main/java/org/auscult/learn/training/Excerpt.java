package org.auscult.learn.training;

import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.auscult.learn.data.Example;
import org.auscult.learn.model.FindingsInput;
import org.auscult.learn.model.Scaling;
import org.auscult.learn.network.Sample;
import org.auscult.learn.output.Output;
import org.auscult.learn.recipe.FrontEnd;
import org.auscult.sound.Sound;
import org.auscult.sound.feature.Extractor;
import org.auscult.sound.feature.FeatureMap;

/**
 * The features of a stretch of a recording, which depend on no label.
 *
 * @param start where in the recording it begins, in seconds
 * @param seconds how much of the recording it covers
 * @param changedSeconds how long that lasts after augmentation
 */
record Excerpt(FeatureMap features, double start, double seconds, double changedSeconds) {

    /** @param start in samples */
    static Excerpt of(Sound whole, int start, FrontEnd frontEnd, UnaryOperator<Sound> change, Extractor extractor) {
        Sound excerpt = whole.excerpt(start, Math.min(whole.samples().length, frontEnd.segmentLength()));
        Sound changed = change.apply(excerpt);
        return new Excerpt(
                extractor.extract(changed.excerpt(0, frontEnd.segmentLength())),
                (double) start / whole.rate(),
                excerpt.seconds(),
                changed.seconds());
    }

    static int randomStart(Sound sound, FrontEnd frontEnd, RandomGenerator random) {
        return random.nextInt(1 + Math.max(0, sound.samples().length - frontEnd.segmentLength()));
    }

    Excerpt scaled(Scaling scaling) {
        return new Excerpt(scaling.applyTo(features), start, seconds, changedSeconds);
    }

    /** With its targets, from the labels of the example that it was cut from. */
    Sample sample(Example example, Output output, FrontEnd frontEnd) {
        return output.sample(
                example,
                FindingsInput.appended(features, example.findings()),
                stepSeconds -> times(frontEnd.seconds(), stepSeconds));
    }

    private double[] times(double length, double stepSeconds) {
        int steps = (int) Math.round(length / stepSeconds);
        // The changed sound may be stretched, and is repeated if it falls short of a segment.
        return IntStream.range(0, steps)
                .mapToDouble(step -> start + (step + 0.5) / steps * length / changedSeconds % 1 * seconds)
                .toArray();
    }
}
