package org.auscult.lab.retraining;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.jobs.Leases;
import org.auscult.jobs.WorkRequested;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.lab.dataset.DatasetVersions;
import org.auscult.learn.training.Origin;
import org.auscult.learn.training.SegmentCost;
import org.auscult.registry.ModelStore;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class Retrainings {

    private static final Cache<Origin.Scratch, SegmentCost> PACES = Caffeine.newBuilder()
            .maximumSize(64)
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();

    @Inject
    private Queries queries;

    @Inject
    private Leases leases;

    @Inject
    private Event<WorkRequested> requested;

    @Inject
    private Caller caller;

    @Inject
    private DatasetVersions versions;

    @Inject
    private ModelStore modelStore;

    @Inject
    private RetrainingStore store;

    @Inject
    private Improvements improvements;

    public Forecast forecast(RetrainingRequest request) {
        DatasetVersion version = versionOf(request);
        return forecast(version, settingsOf(request, version));
    }

    /** Queues it; a node works on one at a time. A repeat gets the run that is under way, which would give the same model. */
    @Audited(Act.STARTED_RETRAINING)
    public Retraining start(RetrainingRequest request) {
        DatasetVersion version = versionOf(request);
        if (request.improve() != null) {
            improvements.readiness(version.getId()).require(request.improve());
        }
        RetrainingSettings settings = settingsOf(request, version);
        queries.lockKey("retraining on " + version.getId());
        requested.fire(new WorkRequested(RetrainingJob.class));
        return queries
                .jpql(Retraining.class, "from Retraining where datasetVersion = ?1 and endedAt is null", version)
                .list()
                .stream()
                .filter(run -> run.getSettings().equals(settings))
                .findFirst()
                .orElseGet(() -> queries.persist(
                        new Retraining(version, settings, forecast(version, settings), caller.stamp())));
    }

    @Audited(Act.CANCELLED_RETRAINING)
    public void cancel(UUID id) {
        leases.revoke(id);
        locked(id).cancel(caller.stamp());
        store.interruptTrials(id);
    }

    /** Goes on from the finished trials. Failed ones run again. */
    @Audited(Act.RESUMED_RETRAINING)
    public void resume(UUID id) {
        Retraining run = locked(id);
        run.getDatasetVersion().requireTrainable();
        run.resume();
        requested.fire(new WorkRequested(RetrainingJob.class));
        if (run.needsSearch()) {
            queries.executeJpql(
                    "update StoredTrial set state = ?2 where retrainingId = ?1 and state = ?3",
                    id,
                    TrialState.INTERRUPTED,
                    TrialState.FAILED);
        }
    }

    public Retraining get(UUID id) {
        return queries.get(Retraining.class, id, "retraining");
    }

    /** The first, if several gave the very same model. */
    public Optional<Retraining> thatMade(UUID modelId) {
        return queries.jpql(Retraining.class, "from Retraining where model.id = ?1 order by endedAt", modelId)
                .first();
    }

    public Slice<Retraining> newestFirst(Paging paging) {
        return queries.jpql(Retraining.class, """
                        from Retraining r join fetch r.datasetVersion join fetch r.requestedBy left join fetch r.model
                        order by r.requestedAt desc""").slice(paging);
    }

    private Retraining locked(UUID id) {
        return queries.lock(Retraining.class, id, "retraining");
    }

    private DatasetVersion versionOf(RetrainingRequest request) {
        if (request.datasetVersionId() == null) {
            throw RefusedException.invalid("Choose a frozen dataset version.");
        }
        DatasetVersion version = versions.get(request.datasetVersionId());
        version.requireTrainable();
        return version;
    }

    private RetrainingSettings settingsOf(RetrainingRequest request, DatasetVersion version) {
        if (!request.startsFromActive()) {
            return request.fromScratch();
        }
        UUID active = modelStore.requireActiveModel(version.getTask()).getId();
        return request.continuing(active, modelStore.bundle(active).model());
    }

    private static Forecast forecast(DatasetVersion version, RetrainingSettings settings) {
        return Forecast.of(
                settings,
                PACES.get(settings.design(), SegmentCost::of),
                version.getRecordings(),
                version.getSeconds(),
                RetrainingWorkspace.workers());
    }
}
