package org.auscult.lab.comparison;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.annotation.Blinding;
import org.auscult.annotation.LiveRecordingRepository;
import org.auscult.base.Paging;
import org.auscult.base.Queries;
import org.auscult.base.Slice;
import org.auscult.jobs.WorkRequested;
import org.auscult.lab.dataset.DatasetFiles;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.lab.dataset.DatasetVersions;
import org.auscult.lab.imports.RecordingRow;
import org.auscult.registry.ModelStore;
import org.auscult.registry.StoredModel;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class ModelChecks {

    @Inject
    private Queries queries;

    @Inject
    private Clock clock;

    @Inject
    private Caller caller;

    @Inject
    private Event<WorkRequested> requested;

    @Inject
    private ModelStore modelStore;

    @Inject
    private DatasetVersions versions;

    @Inject
    private DatasetFiles files;

    @Inject
    private ScoringStore store;

    @Inject
    private Blinding blinding;

    @Inject
    private LiveRecordingRepository recordings;

    /** Queues a check. Asking again gives the same one, and tries again if it failed. */
    @Audited(Act.CHECKED_MODEL)
    public ModelCheck request(UUID modelId, UUID versionId) {
        modelStore.lock();
        StoredModel model = modelStore.model(modelId);
        DatasetVersion version = versions.get(versionId);
        version.requireFit(modelStore.bundle(modelId));
        ModelCheck check = queries.jpql(
                        ModelCheck.class,
                        "from ModelCheck c where c.model = ?1 and c.version.id = ?2",
                        model,
                        versionId)
                .first()
                .orElseGet(() -> queries.persist(new ModelCheck(model, version, clock.instant())));
        check.retryIfFailed(clock.instant());
        requested.fire(new WorkRequested(ScoringJob.class));
        return check;
    }

    @Audited(Act.CANCELLED_CHECK)
    public ModelCheck cancel(UUID id) {
        return store.cancel(ModelCheck.class, id, "check", caller.account());
    }

    public ModelCheck get(UUID id) {
        return queries.get(ModelCheck.class, id, "check");
    }

    /** The newest first. */
    public Slice<ModelCheck> of(UUID modelId, Paging paging) {
        return queries.jpql(
                        ModelCheck.class,
                        "from ModelCheck c join fetch c.model join fetch c.version where c.model = ?1 order by c.requestedAt desc",
                        modelStore.model(modelId))
                .slice(paging);
    }

    /** Without recordings that are another clinic's, voided, erased or withdrawn, or whose labels are hidden from the caller. */
    @Audited(Act.VIEWED_DATASET)
    public CheckedCases casesOf(UUID id) {
        ModelCheck check = get(id);
        CheckResult result = check.getResult();
        if (result == null) {
            return new CheckedCases(List.of(), List.of());
        }
        Set<UUID> hidden = blinding.withheld();
        List<DatasetFiles.Member> usable = files.usable(check.getVersion().getId());
        Set<UUID> visible = Set.copyOf(recordings.liveAmong(
                usable.stream().map(DatasetFiles.Member::recordingId).toList()));
        Map<Integer, DatasetFiles.Member> members = usable.stream()
                .filter(member -> visible.contains(member.recordingId()) && !hidden.contains(member.recordingId()))
                .collect(Collectors.toMap(DatasetFiles.Member::number, Function.identity()));
        return new CheckedCases(casesOf(result.errors(), members), casesOf(result.unsure(), members));
    }

    private static List<CheckedCase> casesOf(
            List<CheckResult.Answer> answers, Map<Integer, DatasetFiles.Member> members) {
        return answers.stream()
                .flatMap(answer -> Stream.ofNullable(members.get(answer.number()))
                        .map(member -> new CheckedCase(
                                member.recordingId(),
                                RecordingRow.of(member.labelled()),
                                answer.said(),
                                answer.probabilities())))
                .toList();
    }
}
