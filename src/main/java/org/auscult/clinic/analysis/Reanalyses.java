package org.auscult.clinic.analysis;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.RefusedException;
import org.auscult.jobs.WorkRequested;
import org.auscult.registry.ModelMode;
import org.auscult.registry.ModelStore;
import org.auscult.registry.StoredModel;

/** Lets the active model judge what an earlier one has, as after a rollback. Signed exams keep the results that were signed. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class Reanalyses {
    @Inject
    private AnalysisRepository repository;

    @Inject
    private ModelStore modelStore;

    @Inject
    private Clock clock;

    @Inject
    private Event<WorkRequested> requested;

    public long countFor(UUID activeId) {
        return repository.countByOtherThan(modelStore.model(activeId));
    }

    /** Returns the number of recordings. It takes the active model, so that a stale page does nothing. */
    @Audited(Act.ANALYSED_AGAIN)
    public int request(UUID activeId) {
        StoredModel active = modelStore.model(activeId);
        if (!active.isActive() || modelStore.policy().modeOf(active) == ModelMode.OFF) {
            throw RefusedException.conflict(
                    active.getBundleId() + " is not active, or is switched off, so it analyses nothing.");
        }
        List<StoredAnalysis> analyses = repository.lockByOtherThan(active);
        analyses.forEach(analysis -> analysis.requeue(clock.instant()));
        requested.fire(new WorkRequested(AnalysisJob.class));
        return analyses.size();
    }
}
