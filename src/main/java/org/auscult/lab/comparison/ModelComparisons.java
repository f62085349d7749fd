package org.auscult.lab.comparison;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.lab.dataset.DatasetVersions;
import org.auscult.registry.ModelStore;
import org.auscult.registry.StoredModel;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class ModelComparisons {

    @Inject
    private Queries queries;

    @Inject
    private ComparisonQueue queue;

    @Inject
    private ModelStore modelStore;

    @Inject
    private DatasetVersions versions;

    @Inject
    private ScoringStore store;

    @Inject
    private Caller caller;

    /** Queues a comparison with the active model. Asking again gives the same one, and tries again if it failed. */
    @Audited(Act.COMPARED_MODEL)
    public ModelComparison request(UUID candidateId, UUID versionId) {
        modelStore.lock();
        StoredModel candidate = modelStore.model(candidateId);
        DatasetVersion version = versions.get(versionId);
        ModelComparison comparison = queue.add(candidate, version)
                .orElseThrow(() -> RefusedException.conflict(
                        "No other model is active for this task, so there is none to compare with."));
        version.requireFit(modelStore.bundle(candidate.getId()));
        version.requireFit(modelStore.bundle(comparison.getActive().getId()));
        return comparison;
    }

    @Audited(Act.CANCELLED_COMPARISON)
    public ModelComparison cancel(UUID id) {
        return store.cancel(ModelComparison.class, id, "comparison", caller.account());
    }

    public ModelComparison get(UUID id) {
        return queries.get(ModelComparison.class, id, "comparison");
    }

    /** Those in which a model took either part, the newest first. */
    public Slice<ModelComparison> of(UUID modelId, Paging paging) {
        return queries.jpql(ModelComparison.class, """
                        from ModelComparison c join fetch c.candidate join fetch c.active join fetch c.version
                        where c.candidate = ?1 or c.active = ?1 order by c.requestedAt desc
                        """, modelStore.model(modelId))
                .slice(paging);
    }
}
