package org.auscult.lab.comparison;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.auscult.base.RefusedException;
import org.auscult.corpus.Corpus;
import org.auscult.learn.data.UnusableDataException;

/** Scores both models of a pending comparison on its version's test patients. */
@ApplicationScoped
class ComparisonJob extends ScoringJob<ModelComparison> {

    @Override
    public String name() {
        return "comparison";
    }

    @Override
    Class<ModelComparison> type() {
        return ModelComparison.class;
    }

    @Override
    Consumer<ModelComparison> score(ModelComparison comparison, List<Corpus> corpora, DoubleConsumer progress) {
        try {
            ComparisonResult result = ComparisonResult.of(
                    modelStore.bundle(comparison.getCandidate().getId()),
                    modelStore.bundle(comparison.getActive().getId()),
                    corpora,
                    progress);
            return held -> held.complete(result);
        } catch (UnusableDataException e) {
            throw RefusedException.invalid("No usable test recording of "
                    + comparison.getVersion().getTitle() + " has a class that either model knows.");
        }
    }
}
