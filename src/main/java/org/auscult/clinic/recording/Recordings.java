package org.auscult.clinic.recording;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.RefusedException;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.term.Terms;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class Recordings {

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Exams exams;

    @Inject
    private Caller caller;

    @Inject
    private AudioStore audioStore;

    @Inject
    private Event<RecordingFiled> filed;

    @Audited(value = Act.FILED_RECORDING, ofResult = true)
    public Recording fileInExam(UUID examId, CaptureSource source, Path file, @Nullable String name) {
        return store(CheckedAudio.of(file, name, source), file, examId);
    }

    /** Files the recording in the patient's open exam of today, and opens one if there is none. */
    @Audited(value = Act.FILED_RECORDING, ofResult = true)
    public Recording fileForPatient(UUID patientId, CaptureSource source, Path file, @Nullable String name) {
        CheckedAudio audio = CheckedAudio.of(file, name, source);
        return store(audio, file, exams.current(patientId).getId());
    }

    /** Returns the recording that takes the place of the given one. The models listen to it afresh. */
    @Audited(Act.MOVED_RECORDING)
    public Recording move(UUID id, ChestSite site) {
        Recording old = get(id);
        if (old.getSite() == site && !old.isVoided()) {
            return old;
        }
        try (ScratchFile file = audioStore.fileOf(old)) {
            CheckedAudio audio =
                    CheckedAudio.of(file.path(), old.getFileName(), CaptureSource.at(site, old.getDevice()));
            return add(voidFor(id, "Position corrected to: " + Terms.site(site)).getExam(), audio);
        }
    }

    @Audited(Act.VOIDED_RECORDING)
    public Recording voidFor(UUID id, @Nullable String reason) {
        Recording recording = get(id);
        exams.lockForChange(recording.getExam().getId());
        entities.refresh(recording);
        recording.voidFor(reason, caller.account());
        return recording;
    }

    /** Imported recordings are not the physicians' business, and are not found. */
    public Recording get(UUID id) {
        Recording recording = entities.find(Recording.class, id);
        return RefusedException.unlessFound(
                recording == null || recording.isResearch() ? null : recording, "recording");
    }

    /** For {@link #copyOriginal}, which runs when the answer has begun. */
    @Audited(Act.DOWNLOADED_ORIGINAL)
    public Recording toDownload(UUID id) {
        return get(id);
    }

    public List<Recording> voidedIn(UUID examId) {
        return entities.createQuery(
                        "from Recording where exam.id = :exam and voidedAt is not null order by voidedAt",
                        Recording.class)
                .setParameter("exam", examId)
                .getResultList();
    }

    /** Other patients who have the very same file, which means that one of the two was misfiled. */
    public List<Patient> othersWithAudioOf(Recording recording) {
        return othersWithAudioOf(recording, Integer.MAX_VALUE);
    }

    public List<Patient> othersWithAudioOf(Recording recording, int most) {
        return entities.createQuery("""
                        from Patient p where p <> :patient and exists (
                            from Recording r where r.exam.patient = p and r.sha256 = :sha256
                            and r.voidedAt is null and r.exam.status <> VOIDED)
                        """, Patient.class)
                .setParameter("sha256", recording.getSha256())
                .setParameter("patient", recording.getExam().getPatient())
                .setMaxResults(most)
                .getResultList();
    }

    /** Outside a transaction, so that a slow reader holds no database connection. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void copyOriginal(Recording recording, long offset, long length, OutputStream out) throws IOException {
        audioStore.copy(recording.getSha256(), offset, length, out);
    }

    private Recording store(CheckedAudio audio, Path file, UUID examId) {
        Exam exam = exams.lockForChange(examId);
        audioStore.put(audio.sha256(), file);
        return add(exam, audio);
    }

    private Recording add(Exam exam, CheckedAudio audio) {
        var recording = new Recording(exam, audio, caller.account());
        entities.persist(recording);
        filed.fire(new RecordingFiled(recording));
        return recording;
    }
}
