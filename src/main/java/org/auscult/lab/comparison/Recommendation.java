package org.auscult.lab.comparison;

import java.util.Locale;
import org.auscult.learn.evaluation.HeadToHead;
import org.auscult.learn.evaluation.Scores;

/**
 * What to do with a candidate, for someone who reads no statistics.
 *
 * @param advice one short sentence
 */
public record Recommendation(boolean promote, String advice, String reason) {

    private static final String KEEP = "Keep the current model.";

    public static Recommendation of(ComparisonResult result, Evidence evidence) {
        HeadToHead unheard = result.unheard();
        if (!evidence.obstacle().isEmpty()) {
            return new Recommendation(false, KEEP, evidence.obstacle());
        }
        if (unheard == null || result.verdict() == Verdict.UNDECIDED) {
            return new Recommendation(false, KEEP, Verdict.UNDECIDED.sentence() + " Add cases, and improve again.");
        }
        String figures = String.format(
                Locale.ROOT,
                "In %d patients whom neither had heard, the new model was right %.0f%% of the time and the current one %.0f%%, with each class counting the same. ",
                unheard.candidate().patients(),
                percentRight(unheard.candidate()),
                percentRight(unheard.active()));
        if (result.verdict() == Verdict.BETTER && !evidence.needsReason()) {
            return new Recommendation(
                    true, "Promote the new model.", figures + "That gain is more than chance would explain.");
        }
        return new Recommendation(false, KEEP, figures + doubtAbout(result, evidence));
    }

    private static String doubtAbout(ComparisonResult result, Evidence evidence) {
        return switch (result.verdict()) {
            case BETTER ->
                "But the new model has not shown that it can be relied on. "
                        + (evidence.caveat().isEmpty() ? evidence.summary() : evidence.caveat());
            case NARROWER -> "But the new model cannot name all that the current one can.";
            case WORSE -> "Check the labels, or add cases, and improve again.";
            case NO_WORSE, UNDECIDED -> "Chance could explain that difference. Add cases, and improve again.";
        };
    }

    private static double percentRight(Scores scores) {
        return 100 * Chance.balancedAccuracy(scores).value();
    }
}
