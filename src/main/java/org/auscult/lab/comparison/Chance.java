package org.auscult.lab.comparison;

import java.util.Locale;
import org.auscult.learn.evaluation.Estimate;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.evaluation.Scores;

/** Holds a balanced accuracy against that of one answer for everyone. */
final class Chance {

    private Chance() {}

    static boolean isClearlyBeatenBy(Scores scores) {
        return balancedAccuracy(scores).low() > level(scores);
    }

    /** The end of a sentence about the model. */
    static String doubtAbout(Scores scores) {
        return String.format(
                Locale.ROOT,
                "not clearly better than guessing: its balanced accuracy is %s, and one answer for everyone scores %.2f.",
                balancedAccuracy(scores),
                level(scores));
    }

    static Estimate balancedAccuracy(Scores scores) {
        return scores.overall().getOrDefault(Metric.BALANCED_ACCURACY, new Estimate(0, 0, 1));
    }

    /** Rounded up, since the scores are rounded. */
    private static double level(Scores scores) {
        return Math.ceil(1e4 / Verdict.outcomesIn(scores)) / 1e4;
    }
}
