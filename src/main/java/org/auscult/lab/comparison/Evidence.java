package org.auscult.lab.comparison;

import java.util.Comparator;
import java.util.Map;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.learn.evaluation.Reliability;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a candidate against the model that it would replace.
 *
 * @param caveat what its card says, unless that shows it clearly better than guessing; else empty
 * @param obstacle why it cannot be promoted at all; else empty
 */
public record Evidence(String summary, String caveat, boolean needsReason, String obstacle) {

    /** A bad result counts even beside a good one, so trying datasets until one flatters does not help. */
    static Evidence of(Map<String, ComparisonResult> byDataset, Reliability reliability, String trust) {
        boolean doubtful = reliability != Reliability.BETTER_THAN_GUESSING;
        String caveat = doubtful ? "From its own card: " + trust : "";
        return byDataset.entrySet().stream()
                .min(Map.Entry.comparingByValue(
                        Comparator.comparing((ComparisonResult result) -> !result.isAgainstCandidate())
                                .thenComparing(ComparisonResult::verdict)))
                .map(entry -> new Evidence(
                        entry.getKey() + ": " + entry.getValue().summary(),
                        caveat,
                        doubtful
                                || entry.getValue().verdict().needsReason()
                                || entry.getValue().isMisleading(),
                        ""))
                .orElse(new Evidence("The candidate has not been compared with the active model.", caveat, true, ""));
    }

    /** @param withdrawn the patients who are in the candidate and not in the active model, and no longer consent */
    Evidence withWithdrawn(int withdrawn) {
        return withdrawn == 0
                ? this
                : new Evidence(
                        summary,
                        caveat,
                        needsReason,
                        "This model cannot be promoted: " + withdrawn
                                + " of the patients whom it learned from withdrew their consent or were erased. Train it again, which leaves them out.");
    }

    String inFull() {
        return (summary + " " + caveat).strip();
    }

    /** Tidies the reason, and refuses to go without one that is needed. */
    String accept(@Nullable String reason) {
        if (!obstacle.isEmpty()) {
            throw RefusedException.conflict(obstacle);
        }
        String stated = Text.optional(reason, "reason", 1000);
        if (needsReason && stated.isEmpty()) {
            throw RefusedException.invalid("State a reason to promote this model. " + inFull());
        }
        return stated;
    }
}
