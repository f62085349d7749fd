package org.auscult.lab.erasure;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.access.account.AccountStore;
import org.auscult.access.account.Stamp;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.base.Queries;
import org.auscult.base.Sha256;
import org.auscult.clinic.inbox.InboxRepository;
import org.auscult.clinic.patient.Patient;
import org.auscult.lab.imports.ErasedItemRepository;
import org.auscult.lab.imports.ErasedPatientRepository;
import org.auscult.registry.ModelStore;

/**
 * Carries out erasures in the caller's transaction, which has called {@link Repository#lockForErasure}. It checks no roles and
 * needs no container, so that a restore can use it as well as {@link Erasures}.
 */
@Dependent
public final class Eraser {

    /** The entities that it needs in its persistence unit, besides those of accounts. */
    public static final List<Class<?>> ENTITIES = ErasureRepository.ENTITIES;

    private final Queries queries;
    private final AuditStore trail;
    private final ModelStore models;
    private final ErasureRepository repository;
    private final FrozenVersionRepository versions;
    private final ErasedPatientRepository erased;
    private final ErasedItemRepository items;
    private final InboxRepository inbox;

    @Inject
    Eraser(
            Queries queries,
            AuditStore trail,
            ModelStore models,
            ErasureRepository repository,
            FrozenVersionRepository versions,
            ErasedPatientRepository erased,
            ErasedItemRepository items,
            InboxRepository inbox) {
        this.queries = queries;
        this.trail = trail;
        this.models = models;
        this.repository = repository;
        this.versions = versions;
        this.erased = erased;
        this.items = items;
        this.inbox = inbox;
    }

    /** For a command: erases what the hashes name, which a restore has brought back. Returns the number of patients. */
    public static int eraseAgain(Collection<String> hashes, Queries queries, Clock clock) {
        var eraser = new Eraser(
                queries,
                new AuditStore(queries, clock),
                new ModelStore(queries, clock),
                Repository.forCommand(new ErasureRepository(), queries),
                Repository.forCommand(new FrozenVersionRepository(), queries),
                Repository.forCommand(new ErasedPatientRepository(), queries),
                Repository.forCommand(new ErasedItemRepository(), queries),
                Repository.forCommand(new InboxRepository(), queries));
        eraser.repository.lockForErasure();
        eraser.erased.add(hashes);
        List<Patient> patients = eraser.repository.patientsAmong(eraser.erased.hashes());
        for (Patient patient : patients) {
            eraser.trail.record(AuditStore.COMMAND_LINE, Act.ERASED_PATIENT, patient.getId(), "again");
            eraser.erase(
                    eraser.rowsOf(patient), new Stamp(new AccountStore(queries, clock).ofCommands(), clock.instant()));
        }
        eraser.eraseImported(eraser.importedCopies());
        return patients.size();
    }

    PatientRows rowsOf(Patient patient) {
        return repository.rowsOf(patient, inbox.belongingTo(patient));
    }

    Traces tracesOf(PatientRows rows) {
        return repository.traces(rows, versions.titlesHolding(rows.recordings()), modelsTrainedOn(rows));
    }

    Erasure erase(PatientRows rows, Stamp stamp) {
        Patient patient = rows.patient();
        var erasure = new Erasure(patient, tracesOf(rows), stamp);
        erased.add(Set.of(Sha256.of(ErasureRepository.subjectOf(patient.getId()))));
        delete(rows.recordings(), rows.exams(), rows.inboxFiles());
        repository.delete(patient);
        repository.persist(erasure);
        return erasure;
    }

    /** Those that were filed before anything showed whose they were. */
    List<UUID> importedCopies() {
        return repository.importedAmong(erased.hashes());
    }

    void eraseImported(List<UUID> recordings) {
        delete(recordings, List.of(), List.of());
        if (!recordings.isEmpty()) {
            trail.record(AuditStore.NOBODY, Act.ERASED_PATIENT, null, recordings.size() + " imported copies");
        }
    }

    private void delete(List<UUID> recordings, List<UUID> exams, List<UUID> inboxFiles) {
        erased.add(repository.soundsOf(recordings, inboxFiles).stream()
                .map(Sha256::of)
                .toList());
        inbox.delete(inboxFiles);
        items.remove(recordings, erased.hashes());
        versions.remove(recordings);
        repository.deleteSubjectsOf(recordings);
        repository.delete(recordings, exams);
    }

    /** By their cards, which also know what an uploaded model or the models it was started from were trained on. */
    private List<Traces.TrainedModel> modelsTrainedOn(PatientRows rows) {
        List<String> subjects = repository.subjectsOf(rows);
        return queries
                .jpql(
                        Traces.TrainedModel.class,
                        "select id, bundleId from StoredModel where not starter order by storedAt")
                .list()
                .stream()
                .filter(model ->
                        subjects.stream().anyMatch(models.card(model.id()).data()::hasHeard))
                .toList();
    }
}
