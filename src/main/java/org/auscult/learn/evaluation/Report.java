package org.auscult.learn.evaluation;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A model's scores on held-out patients. Scores count every usable recording, also where it abstained.
 *
 * @param byPerson with each person's recordings fused, as in an exam
 * @param answered of only those recordings where it did not abstain
 * @param byAge of the patients whose age is known
 * @param quality see {@link QualityCounts#byLabel}
 */
public record Report(
        String protocol,
        Comparison all,
        Map<String, Comparison> bySource,
        Map<String, Scores> byDevice,
        @Nullable Scores byPerson,
        @Nullable Scores answered,
        Abstentions abstentions,
        Map<AgeGroup, Scores> byAge,
        Map<String, QualityCounts> quality) {

    /** For a source that gives no ages, and is known to have one group only. */
    public Report allOf(AgeGroup group) {
        return new Report(
                protocol,
                all,
                bySource,
                byDevice,
                byPerson,
                answered,
                abstentions,
                Map.of(group, all.model()),
                quality);
    }

    /**
     * A model's scores beside those of guessing, on the same recordings.
     *
     * @param byPerson the model's, for one source
     * @param ageByPerson the guess from age alone, beside that
     * @param groups see {@link GroupScores}
     * @param groupsByAge the guess from age alone, beside that
     */
    public record Comparison(
            Scores model,
            Map<Baseline, Scores> baselines,
            @Nullable Scores byPerson,
            @Nullable Scores ageByPerson,
            @Nullable Scores groups,
            @Nullable Scores groupsByAge) {}

    /** How often it abstained, apart for the recordings that their source calls too poor to interpret. */
    public record Abstentions(int usable, int abstainedOnUsable, int poor, int abstainedOnPoor) {}
}
