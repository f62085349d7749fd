package org.auscult.portal.model.score;

import java.util.ArrayList;
import java.util.List;
import org.auscult.lab.comparison.ComparisonResult;
import org.auscult.lab.comparison.Verdict;
import org.auscult.learn.evaluation.HeadToHead;
import org.auscult.learn.evaluation.Scores;

/**
 * Two models side by side.
 *
 * @param detailed which patients the details are of
 */
public record ComparisonView(List<ScoreTable> tables, String detailed, ScoreDetails candidate, ScoreDetails active) {

    private static final String UNHEARD = "Test patients whom neither model has heard";
    private static final String ALL = "All test patients, which flatters a model that was trained on some";

    public static ComparisonView of(ComparisonResult result) {
        List<ScoreTable> tables = new ArrayList<>();
        // Too few held-out patients would show striking figures that mean nothing.
        HeadToHead unheard =
                result.verdict() == Verdict.UNDECIDED && result.overlapsTraining() ? null : result.unheard();
        if (unheard != null) {
            tables.add(table(UNHEARD, unheard));
        }
        if (result.overlapsTraining()) {
            tables.add(table(ALL, result.all()));
        }
        HeadToHead detailed = unheard == null ? result.all() : unheard;
        return new ComparisonView(
                tables,
                tables.getFirst().caption(),
                ScoreDetails.of(detailed.candidate()),
                ScoreDetails.of(detailed.active()));
    }

    private static ScoreTable table(String caption, HeadToHead both) {
        return new ScoreTable(
                caption,
                List.of(
                        row("Candidate", both.candidate(), both.candidateAbstained()),
                        row("Active model", both.active(), both.activeAbstained())));
    }

    private static ScoreTable.Row row(String name, Scores scores, int abstained) {
        return new ScoreTable.Row(
                name, ScoreTable.Row.of(name, scores).note() + "; abstained on " + abstained, scores.overall());
    }
}
