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
 */
public record Evidence(String summary, String caveat, boolean needsReason) {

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
                                || entry.getValue().isMisleading()))
                .orElse(new Evidence("The candidate has not been compared with the active model.", caveat, true));
    }

    String inFull() {
        return (summary + " " + caveat).strip();
    }

    /** Tidies the reason, and refuses to go without one that is needed. */
    String accept(@Nullable String reason) {
        String stated = Text.optional(reason, "reason", 1000);
        if (needsReason && stated.isEmpty()) {
            throw RefusedException.invalid("State a reason to promote this model. " + inFull());
        }
        return stated;
    }
}
