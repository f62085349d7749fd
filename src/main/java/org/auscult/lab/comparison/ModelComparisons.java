package org.auscult.lab.comparison;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.base.Slugs;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.lab.dataset.DatasetVersions;
import org.auscult.learn.data.Target;
import org.auscult.registry.ModelStore;
import org.auscult.registry.StoredModel;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class ModelComparisons {

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ModelStore modelStore;

    @Inject
    private DatasetVersions versions;

    /** Queues a comparison with the active model. Asking again gives the same one, and tries again if it failed. */
    @Audited(Act.COMPARED_MODEL)
    public ModelComparison request(UUID candidateId, UUID versionId) {
        modelStore.lock();
        StoredModel candidate = modelStore.model(candidateId);
        StoredModel active = modelStore
                .activeModel(candidate.getTask())
                .filter(model -> !model.equals(candidate))
                .orElseThrow(() -> RefusedException.conflict(
                        "No other model is active for this task, so there is none to compare with."));
        DatasetVersion version = versions.get(versionId);
        requireFit(candidate, version);
        requireFit(active, version);
        ModelComparison comparison = entities.createQuery(
                        "from ModelComparison c where c.candidate = :candidate and c.active = :active and c.version = :version",
                        ModelComparison.class)
                .setParameter("candidate", candidate)
                .setParameter("active", active)
                .setParameter("version", version)
                .getSingleResultOrNull();
        if (comparison == null) {
            comparison = new ModelComparison(candidate, active, version);
            entities.persist(comparison);
        }
        comparison.retryIfFailed();
        return comparison;
    }

    public ModelComparison get(UUID id) {
        return RefusedException.unlessFound(entities.find(ModelComparison.class, id), "comparison");
    }

    /** Those in which a model took either part, the newest first. */
    public Slice<ModelComparison> of(UUID modelId, Paging paging) {
        StoredModel model = modelStore.model(modelId);
        String where = " where c.candidate = :model or c.active = :model";
        return new Slice<>(
                paging.fetch(entities.createQuery(
                                "from ModelComparison c join fetch c.candidate join fetch c.active join fetch c.version"
                                        + where + " order by c.requestedAt desc",
                                ModelComparison.class)
                        .setParameter("model", model)),
                entities.createQuery("select count(*) from ModelComparison c" + where, Long.class)
                        .setParameter("model", model)
                        .getSingleResult());
    }

    private void requireFit(StoredModel model, DatasetVersion version) {
        Target target =
                modelStore.bundle(model.getId()).model().design().classes().target();
        if (version.getTask() != model.getTask() || version.getTarget() != target) {
            throw RefusedException.invalid("%s is labelled for %s (%s), but %s answers %s (%s)."
                    .formatted(
                            version.getTitle(),
                            version.getTask().slug(),
                            Slugs.of(version.getTarget()),
                            model.getBundleId(),
                            model.getTask().slug(),
                            Slugs.of(target)));
        }
    }
}
