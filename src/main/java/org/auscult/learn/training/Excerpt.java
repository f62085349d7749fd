package org.auscult.learn.training;

import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.auscult.corpus.MarkedSpan;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.network.Lesson;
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

    private static final double ANSWER_STEP_SECONDS = 0.032;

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

    /** With the right answer, from the labels of the example that it was cut from. */
    Lesson lesson(Example example, Classes classes, FrontEnd frontEnd) {
        if (classes.exclusive() || example.spans().isEmpty()) {
            return new Lesson(features, classes.answerFor(example.labels()), null);
        }
        Set<String> anywhere = new HashSet<>();
        float[][] timed = new float[(int) (frontEnd.seconds() / ANSWER_STEP_SECONDS)][];
        for (int step = 0; step < timed.length; step++) {
            // The changed sound may be stretched, and is repeated if it falls short of a segment.
            double share = (step + 0.5) / timed.length * frontEnd.seconds() / changedSeconds % 1;
            Set<String> heard = findingsAt(example, start + share * seconds);
            timed[step] = classes.answerFor(heard);
            anywhere.addAll(heard);
        }
        return new Lesson(features, classes.answerFor(anywhere), timed);
    }

    private static Set<String> findingsAt(Example example, double time) {
        Set<String> findings = new HashSet<>();
        for (MarkedSpan marked : example.spans()) {
            if (marked.span().contains(time)) {
                findings.addAll(marked.findings());
            }
        }
        return findings;
    }
}
