package org.auscult.lab.erasure;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditTrail;
import org.auscult.base.Inputs;
import org.auscult.base.Paging;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.base.Times;
import org.auscult.clinic.inbox.InboxRepository;
import org.auscult.clinic.patient.Patient;
import org.auscult.lab.imports.ErasedPatientRepository;
import org.auscult.lab.imports.ImportStore;
import org.auscult.registry.ModelStore;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class Erasures {

    @Inject
    private Queries queries;

    @Inject
    private ErasureRepository repository;

    @Inject
    private ErasedPatientRepository erased;

    @Inject
    private InboxRepository inbox;

    @Inject
    private ImportStore imports;

    @Inject
    private Caller caller;

    @Inject
    private ModelStore modelStore;

    @Inject
    private AuditTrail trail;

    /** What an erasure would remove. */
    public Traces preview(ErasureRequest request) {
        Patient patient = find(request);
        UUID patientId = patient.getId();
        trail.record(Act.LOOKED_UP_FOR_ERASURE, patientId, "");

        return repository.traces(patientId, inbox.belongingTo(patient).size(), modelsTrainedOn(patientId));
    }

    public Erasure erase(ErasureRequest request) {
        erased.lock();
        repository.lockPatient(find(request).getId());
        Patient patient = find(request); // Again, since another erasure or a correction may have held the lock.
        UUID patientId = patient.getId();
        List<UUID> waitingFiles = inbox.belongingTo(patient);
        inbox.lockAll(waitingFiles);
        imports.removeFromPreviews(repository.subjectsOf(patientId));
        repository.lockRecords(patientId);
        if (repository.isBeingTrainedOn(patientId)) {
            throw RefusedException.conflict(
                    "A retraining is using this patient's recordings. Cancel it, or wait for its end.");
        }
        var erasure = new Erasure(
                patient, repository.traces(patientId, waitingFiles.size(), modelsTrainedOn(patientId)), caller.stamp());
        trail.record(Act.ERASED_PATIENT, patientId, "");
        inbox.delete(waitingFiles);
        repository.delete(patientId);
        repository.persist(erasure);
        return erasure;
    }

    /** The newest first. */
    public Slice<Erasure> past(Paging paging) {
        return repository.past(paging);
    }

    private Patient find(ErasureRequest request) {
        Inputs.requireValid(request);
        Times.requireFourDigitYear(requireNonNull(request.birthDate()));
        String clinic = request.clinic();
        List<Patient> found = repository.find(requireNonNull(request.mrn()), request.birthDate()).stream()
                .filter(patient -> clinic == null || patient.getClinic().isCalled(clinic))
                .toList();
        if (found.size() > 1) {
            throw RefusedException.conflict("Several of your clinics have such a patient. Name the clinic too.");
        }
        return found.stream()
                .findFirst()
                .orElseThrow(() ->
                        RefusedException.notFound("patient: the record number and the birth date must both match"));
    }

    /** By their cards, which also know what an uploaded model or the models it was started from were trained on. */
    private List<Traces.TrainedModel> modelsTrainedOn(UUID patientId) {
        Set<String> subjects = repository.subjectsOf(patientId);
        return queries
                .jpql(
                        Traces.TrainedModel.class,
                        "select id, bundleId from StoredModel where not starter order by storedAt")
                .list()
                .stream()
                .filter(model ->
                        subjects.stream().anyMatch(modelStore.card(model.id()).data()::hasHeard))
                .toList();
    }
}
