package org.auscult.learn.evaluation;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.auscult.learn.data.Classes;
import org.auscult.learn.output.MetricGroup;
import org.auscult.learn.output.Output;

/**
 * The score of SPRSound's challenge for whole recordings: the mean of the average and the harmonic mean of sensitivity and
 * specificity. Poor recordings are a class. The model's answer is that if it declined, or if it doubted and found nothing.
 */
final class SprSoundScore {
    private static final int NORMAL = 0;
    private static final int ABNORMAL = 1;
    private static final int POOR = -1;

    private SprSoundScore() {}

    /** The scores with both of the challenge's, if they are of findings and their source calls some recordings poor. */
    static Scores addedTo(Scores scores, Classes classes, List<Prediction> chests) {
        if (!Output.of(classes).metrics().contains(MetricGroup.EXAM)
                || chests.stream().noneMatch(one -> one.example().poor())) {
            return scores;
        }
        return scores.with(
                        Metric.SPRSOUND_3_CLASSES,
                        Bootstrap.estimate(
                                chests, people -> of(classes, people, outcome -> Math.min(ABNORMAL, outcome))))
                .with(
                        Metric.SPRSOUND_5_CLASSES,
                        Bootstrap.estimate(chests, people -> of(classes, people, outcome -> outcome)));
    }

    private static double of(Classes classes, List<List<Prediction>> people, IntUnaryOperator classOf) {
        var normal = new SummaryStatistics();
        var others = new SummaryStatistics();
        people.stream().flatMap(List::stream).forEach(one -> {
            int truth = one.example().poor()
                    ? POOR
                    : classes.outcomeOf(one.example().labels());
            boolean poor = one.abstained() || (one.quality().isDoubtful() && one.outcome() == NORMAL);
            boolean right = classOf.applyAsInt(truth) == classOf.applyAsInt(poor ? POOR : one.outcome());
            (truth == NORMAL ? normal : others).addValue(right ? 1 : 0);
        });
        double sum = normal.getMean() + others.getMean();
        return sum > 0 ? (sum / 2 + 2 * normal.getMean() * others.getMean() / sum) / 2 : 0;
    }
}
