package org.auscult.lab.comparison;

import java.util.Arrays;
import org.auscult.learn.evaluation.HeadToHead;
import org.auscult.learn.evaluation.Scores;
import org.jspecify.annotations.Nullable;

/** What a comparison says of the candidate. Of several comparisons, the one that comes first here counts. */
public enum Verdict {
    WORSE("The candidate did worse than the active model."),
    NARROWER("The candidate did no worse, but lacks classes that the active model has."),
    NO_WORSE("The candidate did no worse than the active model, but not clearly better."),
    BETTER("The candidate did better than the active model."),
    UNDECIDED("These patients cannot tell the models apart: that takes " + Verdict.FEWEST_PATIENTS
            + " whom neither has heard, and more than one class among them.");

    public static final int FEWEST_PATIENTS = 10;

    private final String sentence;

    Verdict(String sentence) {
        this.sentence = sentence;
    }

    static Verdict of(@Nullable HeadToHead heldOut, boolean losesClasses) {
        if (heldOut == null
                || heldOut.candidate().patients() < FEWEST_PATIENTS
                || outcomesIn(heldOut.candidate()) < 2) {
            return UNDECIDED;
        }
        if (heldOut.gain().value() < 0) {
            return WORSE;
        }
        if (losesClasses) {
            return NARROWER;
        }
        return heldOut.gain().low() > 0 ? BETTER : NO_WORSE;
    }

    public String sentence() {
        return sentence;
    }

    public boolean needsReason() {
        return this != BETTER && this != NO_WORSE;
    }

    static long outcomesIn(Scores scores) {
        return Arrays.stream(scores.confusion())
                .filter(row -> Arrays.stream(row).sum() > 0)
                .count();
    }
}
