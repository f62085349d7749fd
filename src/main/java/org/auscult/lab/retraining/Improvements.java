package org.auscult.lab.retraining;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.corpus.LabelledRecording;
import org.auscult.lab.comparison.ComparisonQueue;
import org.auscult.lab.comparison.ModelComparison;
import org.auscult.lab.comparison.Promotions;
import org.auscult.lab.comparison.Recommendation;
import org.auscult.lab.dataset.DatasetFiles;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.lab.dataset.DatasetVersions;
import org.auscult.learn.model.ModelBundle;
import org.auscult.registry.ModelStore;

/** Says beforehand whether a dataset version can improve the active model, and afterwards whether it did. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class Improvements {

    @Inject
    private DatasetVersions versions;

    @Inject
    private DatasetFiles datasets;

    @Inject
    private ModelStore modelStore;

    @Inject
    private ComparisonQueue comparisons;

    @Inject
    private Promotions promotions;

    public Readiness readiness(UUID versionId) {
        DatasetVersion version = versions.get(versionId);
        ModelBundle bundle = modelStore.bundle(
                modelStore.requireActiveModel(version.getTask()).getId());
        version.requireFit(bundle);
        List<LabelledRecording> recordings = datasets.usable(versionId).stream()
                .map(DatasetFiles.Member::labelled)
                .toList();
        Set<String> heard = bundle.card()
                .data()
                .heardOf(recordings.stream().map(one -> one.subject().id()).toList());
        return Readiness.of(
                ModelClasses.of(bundle),
                recordings.stream()
                        .filter(one -> !heard.contains(one.subject().id()))
                        .toList(),
                version.getCuration().testPercent() / 100.0);
    }

    /** The latest comparison of a run's model on the version that it learned from. */
    public Optional<ModelComparison> comparisonOf(Retraining run) {
        return Optional.ofNullable(run.getModel()).flatMap(model -> comparisons.latest(model, run.getDatasetVersion()));
    }

    /** Empty until the comparison has a result, and once the model that it was held against is no longer active. */
    public Optional<Recommendation> recommendation(ModelComparison comparison) {
        return Optional.ofNullable(comparison.getResult())
                .filter(result -> comparison.getActive().isActive())
                .map(result -> Recommendation.of(
                        result, promotions.evidence(comparison.getCandidate().getId())));
    }
}
