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

/** A request to compare two models, and then its result. */
@Entity
public class ModelComparison extends ScoringRun {

    private static final long serialVersionUID = 1L;

    @ManyToOne(optional = false)
    private StoredModel candidate;

    /** When the comparison was asked for. */
    @ManyToOne(optional = false)
    private StoredModel active;

    @Column(name = "json")
    @Convert(converter = ComparisonResult.Converter.class)
    private @Nullable ComparisonResult result;

    protected ModelComparison() {}

    ModelComparison(StoredModel candidate, StoredModel active, DatasetVersion version, Instant now) {
        super(version, now);
        this.candidate = candidate;
        this.active = active;
    }

    @Override
    Consumer<ScoringRun> score(
            Function<StoredModel, ModelBundle> bundles, List<Corpus> corpora, DoubleConsumer progress) {
        ComparisonResult scored =
                ComparisonResult.of(bundles.apply(candidate), bundles.apply(active), corpora, progress);
        return held -> ((ModelComparison) held).result = scored;
    }

    public StoredModel getCandidate() {
        return candidate;
    }

    public StoredModel getActive() {
        return active;
    }

    public @Nullable ComparisonResult getResult() {
        return result;
    }
}
