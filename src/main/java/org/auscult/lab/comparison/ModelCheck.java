package org.auscult.lab.comparison;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.auscult.corpus.Corpus;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.learn.model.ModelBundle;
import org.auscult.registry.StoredModel;
import org.jspecify.annotations.Nullable;

/** A request to score one model on the clinic's cases, and then its result. */
@Entity
public class ModelCheck extends ScoringRun {

    private static final long serialVersionUID = 1L;

    @ManyToOne(optional = false)
    private StoredModel model;

    @Column(name = "json")
    @Convert(converter = CheckResult.Converter.class)
    private @Nullable CheckResult result;

    protected ModelCheck() {}

    ModelCheck(StoredModel model, DatasetVersion version, Instant now) {
        super(version, now);
        this.model = model;
    }

    @Override
    Consumer<ScoringRun> score(
            Function<StoredModel, ModelBundle> bundles, List<Corpus> corpora, DoubleConsumer progress) {
        CheckResult scored = CheckResult.of(bundles.apply(model), corpora, progress);
        return held -> ((ModelCheck) held).result = scored;
    }

    public StoredModel getModel() {
        return model;
    }

    public @Nullable CheckResult getResult() {
        return result;
    }
}
