package org.auscult.clinic.analysis;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.RefusedException;
import org.auscult.clinic.recording.Recording;
import org.auscult.jobs.WorkRequested;
import org.auscult.registry.ModelPolicy;
import org.auscult.registry.ModelStore;
import org.auscult.sound.ChestSite;

/** The results as a clinician may use them: each is under the models' current modes, and a nurse gets only the signal's quality. */
@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
public class Analyses {

    private static final Comparator<StoredAnalysis> BY_SITE =
            Comparator.comparing(analysis -> analysis.getRecording().getSite(), ChestSite.ANATOMICAL_ORDER);

    @Inject
    private AnalysisRepository repository;

    @Inject
    private ModelStore modelStore;

    @Inject
    private Clock clock;

    @Resource
    private SessionContext context;

    @Inject
    private Event<WorkRequested> requested;

    @Audited(Act.VIEWED_RECORDING)
    public RecordingAnalysis ofRecording(UUID recordingId) {
        return underPolicy(List.of(stored(recordingId))).getFirst();
    }

    /** In the order of positions, without voided recordings. */
    public List<RecordingAnalysis> ofExam(UUID examId) {
        return ofExams(List.of(examId));
    }

    /** In the same order. */
    public List<Recording> recordingsOf(UUID examId) {
        return ofExam(examId).stream().map(RecordingAnalysis::getRecording).toList();
    }

    public List<RecordingAnalysis> ofExams(List<UUID> examIds) {
        return underPolicy(repository.ofExams(examIds).stream().sorted(BY_SITE).toList());
    }

    /** The positions at which the patient was ever recorded, the most often visited first. */
    public List<ChestSite> sitesOf(UUID patientId) {
        return repository.sitesOf(patientId);
    }

    /** One position across a patient's visits, the oldest first. */
    public List<RecordingAnalysis> history(UUID patientId, ChestSite site) {
        return underPolicy(repository.history(patientId, site));
    }

    @RolesAllowed(Roles.PHYSICIAN)
    @Audited(Act.RETRIED_ANALYSIS)
    public RecordingAnalysis retry(UUID recordingId) {
        StoredAnalysis analysis = stored(recordingId);
        analysis.retry(clock.instant());
        requested.fire(new WorkRequested(AnalysisJob.class));
        return analysis.withoutModels();
    }

    private StoredAnalysis stored(UUID recordingId) {
        return repository
                .ofRecording(recordingId)
                .filter(found -> !found.getRecording().isResearch())
                .orElseThrow(() -> RefusedException.notFound("recording"));
    }

    /** Modes matter only to results, so an upload is answered without reading the registry. */
    private List<RecordingAnalysis> underPolicy(List<StoredAnalysis> analyses) {
        if (!context.isCallerInRole(Roles.PHYSICIAN)
                || analyses.stream().noneMatch(analysis -> analysis.getState() == AnalysisState.DONE)) {
            return analyses.stream().map(StoredAnalysis::withoutModels).toList();
        }
        ModelPolicy policy = modelStore.policy();
        return analyses.stream().map(analysis -> analysis.under(policy)).toList();
    }
}
