package org.auscult.learn.training;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Split;
import org.auscult.learn.model.Familiarity;
import org.auscult.learn.model.Logistic;
import org.auscult.learn.model.Opinion;
import org.auscult.learn.model.Screen;
import org.auscult.sound.feature.Texture;
import org.jspecify.annotations.Nullable;

/** Sets the limits of abstention so that each turns away a small, known share of usable recordings. */
final class ScreenFitter {

    private static final double FAMILIAR_PERCENT = 99;
    private static final double USABLE_PERCENT = 97;
    private static final double AGREED_PERCENT = 95;

    /** Members that lie closer to their vote than this agree, however close they lay in validation. */
    private static final double HARMLESS_DISAGREEMENT = 0.2;

    private static final int FEWEST_POOR_RECORDINGS = 15;

    private ScreenFitter() {}

    /** @param opinions of the usable validation recordings */
    static Screen fit(Split split, Parallel parallel, List<Opinion> opinions) {
        List<double[]> training = textures(parallel, Split.usable(split.training()));
        List<double[]> validation = textures(parallel, Split.usable(split.validation()));
        Familiarity familiarity = Familiarity.of(training);
        double[] distances = Stream.concat(training.stream(), validation.stream())
                .mapToDouble(familiarity::distance)
                .toArray();
        double[] disagreements =
                opinions.stream().mapToDouble(Opinion::disagreement).toArray();
        List<double[]> poor = textures(
                parallel, split.training().stream().filter(Example::poor).toList());
        return new Screen(
                familiarity,
                StatUtils.percentile(distances, FAMILIAR_PERCENT),
                poorSignal(familiarity, training, poor, validation),
                Math.max(HARMLESS_DISAGREEMENT, StatUtils.percentile(disagreements, AGREED_PERCENT)));
    }

    private static @Nullable Logistic poorSignal(
            Familiarity familiarity, List<double[]> usable, List<double[]> poor, List<double[]> validation) {
        if (poor.size() < FEWEST_POOR_RECORDINGS || validation.isEmpty()) {
            return null;
        }
        List<double[]> inputs = Stream.concat(poor.stream(), usable.stream())
                .map(familiarity::whitened)
                .toList();
        double[] answers = new double[inputs.size()];
        Arrays.fill(answers, 0, poor.size(), 1);
        Logistic fit = Logistic.fit(inputs, answers, 1);
        double[] logits = validation.stream()
                .map(familiarity::whitened)
                .mapToDouble(fit::logit)
                .toArray();
        return new Logistic(fit.weights(), fit.bias() - StatUtils.percentile(logits, USABLE_PERCENT));
    }

    private static List<double[]> textures(Parallel parallel, List<Example> examples) {
        return parallel.map(examples, example -> Texture.of(example.sound().get()));
    }
}
