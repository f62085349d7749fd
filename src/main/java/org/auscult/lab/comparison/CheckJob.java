package org.auscult.lab.comparison;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.auscult.base.RefusedException;
import org.auscult.corpus.Corpus;
import org.auscult.learn.data.UnusableDataException;

/** Scores the model of a pending check on all of its version's patients. */
@ApplicationScoped
class CheckJob extends ScoringJob<ModelCheck> {

    @Override
    public String name() {
        return "check";
    }

    @Override
    Class<ModelCheck> type() {
        return ModelCheck.class;
    }

    @Override
    Consumer<ModelCheck> score(ModelCheck check, List<Corpus> corpora, DoubleConsumer progress) {
        try {
            CheckResult result =
                    CheckResult.of(modelStore.bundle(check.getModel().getId()), corpora, progress);
            return held -> held.complete(result);
        } catch (UnusableDataException e) {
            throw RefusedException.invalid(
                    "No usable recording of " + check.getVersion().getTitle() + " has a class that the model knows.");
        }
    }
}
