package org.auscult.learn.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Split;
import org.auscult.learn.model.DoubtRules;
import org.auscult.learn.model.Logistic;
import org.auscult.learn.model.Opinion;
import org.auscult.learn.model.QualityLimits;
import org.auscult.learn.model.TextureDistribution;
import org.auscult.learn.output.HeardQuality;
import org.auscult.sound.Quality;
import org.auscult.sound.feature.Texture;
import org.jspecify.annotations.Nullable;

/** Sets the limits of doubt so that each falls on a small, known share of usable recordings. */
final class DoubtRulesFitter {

    private static final double FAMILIAR_PERCENT = 99;
    private static final double USABLE_PERCENT = 97;
    private static final double AGREED_PERCENT = 95;

    /** Members that lie closer to their vote than this agree, however close they lay in validation. */
    private static final double HARMLESS_DISAGREEMENT = 0.2;

    private static final int FEWEST_POOR_RECORDINGS = 15;

    private static final double UNDOUBTED_PERCENT = 93;
    private static final double ANSWERED_PERCENT = 99;

    /** Other stethoscopes are less familiar than the validation's, so no limit is lower than these. */
    private static final double LEAST_FAULT = 0.25;

    private static final double LEAST_NO_BODY = 0.7;

    private DoubtRulesFitter() {}

    /** @param held the usable validation recordings, in the order of their opinions */
    static DoubtRules fit(Split split, List<Example> held, List<Opinion> opinions, Parallel parallel) {
        List<double[]> training = textures(parallel, Split.usable(split.training()));
        List<double[]> validation = textures(parallel, Split.usable(split.validation()));
        TextureDistribution familiarity = TextureDistribution.of(training);
        double[] distances = Stream.concat(training.stream(), validation.stream())
                .mapToDouble(familiarity::distance)
                .toArray();
        double[] disagreements =
                opinions.stream().mapToDouble(Opinion::disagreement).toArray();
        List<double[]> poor = textures(
                parallel,
                split.training().stream()
                        .filter(example -> example.labelledQuality() == Quality.POOR_CONTACT)
                        .toList());
        return new DoubtRules(
                familiarity,
                StatUtils.percentile(distances, FAMILIAR_PERCENT),
                poorSignal(familiarity, training, poor, validation),
                Math.max(HARMLESS_DISAGREEMENT, StatUtils.percentile(disagreements, AGREED_PERCENT)),
                qualityLimits(held, opinions));
    }

    /** Each limit must hold for every class by itself, or the few ill would bear the doubts of the many well. */
    private static @Nullable QualityLimits qualityLimits(List<Example> held, List<Opinion> opinions) {
        Map<String, List<HeardQuality>> byClass = new TreeMap<>();
        for (int i = 0; i < held.size(); i++) {
            HeardQuality heard = opinions.get(i).marks().quality();
            if (heard == null) {
                return null;
            }
            byClass.computeIfAbsent(held.get(i).labelKey(), key -> new ArrayList<>())
                    .add(heard);
        }
        return new QualityLimits(
                Math.max(LEAST_FAULT, highestPercentile(byClass.values(), HeardQuality::fault, UNDOUBTED_PERCENT)),
                Math.max(LEAST_NO_BODY, highestPercentile(byClass.values(), HeardQuality::noBody, ANSWERED_PERCENT)));
    }

    private static double highestPercentile(
            Collection<List<HeardQuality>> groups, ToDoubleFunction<HeardQuality> value, double percent) {
        return groups.stream()
                .mapToDouble(group ->
                        StatUtils.percentile(group.stream().mapToDouble(value).toArray(), percent))
                .max()
                .orElse(0);
    }

    private static @Nullable Logistic poorSignal(
            TextureDistribution familiarity, List<double[]> usable, List<double[]> poor, List<double[]> validation) {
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
