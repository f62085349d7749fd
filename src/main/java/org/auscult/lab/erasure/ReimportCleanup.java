package org.auscult.lab.erasure;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.jobs.PeriodicTask;
import org.auscult.lab.imports.ErasedPatientRepository;
import org.auscult.lab.imports.ImportStore;

/** Release 0.1.0 let an import bring an erased patient back. This erases such recordings again, once no retraining uses them. */
@ApplicationScoped
class ReimportCleanup implements PeriodicTask {

    @Inject
    private ErasedPatientRepository erased;

    @Inject
    private ErasureRepository repository;

    @Inject
    private ImportStore imports;

    @Inject
    private AuditStore trail;

    private volatile int erasuresSeen;

    @Override
    public Duration interval() {
        return Duration.ofSeconds(10);
    }

    @Override
    @Transactional
    public void run() {
        Map<String, UUID> patients = erased.bySubject();
        if (patients.isEmpty()) {
            return;
        }
        if (patients.size() != erasuresSeen) {
            erased.lock();
            imports.removeFromPreviews(patients.keySet());
            erasuresSeen = patients.size();
        }
        repository.importedAmong(patients.keySet()).stream()
                .map(subject -> requireNonNull(patients.get(subject)))
                .filter(patientId -> !repository.isBeingTrainedOn(patientId))
                .findFirst()
                .ifPresent(this::eraseAgain);
    }

    private void eraseAgain(UUID patientId) {
        erased.lock();
        imports.removeFromPreviews(repository.subjectsOf(patientId));
        repository.lockRecords(patientId);
        if (!repository.isBeingTrainedOn(patientId)) {
            repository.delete(patientId);
            trail.record(AuditStore.NOBODY, Act.ERASED_PATIENT, patientId, "imported copies");
        }
    }
}
