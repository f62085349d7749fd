package org.auscult.clinic.recording;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.auscult.access.Role;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.RefusedException;
import org.auscult.base.Sha256;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.patient.Patient;
import org.auscult.label.Terms;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
public class Recordings {

    @Inject
    private RecordingRepository repository;

    @Inject
    private Exams exams;

    @Inject
    private Caller caller;

    @Inject
    private AudioRepository originals;

    @Inject
    private Event<RecordingFiled> filed;

    @Inject
    private Event<RecordingVoided> voidings;

    @Inject
    private Event<RecordingTransferred> transferred;

    @Audited(value = Act.FILED_RECORDING, ofResult = true)
    public Recording fileInExam(UUID examId, CaptureSource source, SentFile file) {
        return fileOnce(file, source, exam -> exam.getId().equals(examId), () -> examId);
    }

    /** Files the recording in the exam that waits for it as a retake, or else in the patient's open exam of today, or a new one. */
    @Audited(value = Act.FILED_RECORDING, ofResult = true)
    public Recording fileForPatient(UUID patientId, CaptureSource source, SentFile file) {
        return fileOnce(
                file,
                source,
                exam -> exam.getPatient().getId().equals(patientId),
                () -> exams.forTake(patientId, requireNonNull(source.site()), null)
                        .getId());
    }

    /** For a file whose bytes are stored already, and whose key {@link #uploadedWith} has not found. */
    @Audited(value = Act.FILED_RECORDING, ofResult = true)
    public Recording fileStored(UUID examId, CheckedAudio audio, String idempotencyKey) {
        Recording recording = add(new Recording(exams.lockForChange(examId), audio, caller.stamp()));
        recording.uploadedWith(hashOf(idempotencyKey));
        return recording;
    }

    /** What the caller uploaded with the key. Another upload with it waits until the transaction ends. */
    public Optional<Recording> uploadedWith(String idempotencyKey) {
        return repository.lockUploadedWith(hashOf(idempotencyKey));
    }

    /** A repeat gets the first upload's recording, also if its exam has been signed since. */
    private Recording fileOnce(SentFile file, CaptureSource source, Predicate<Exam> isTarget, Supplier<UUID> examId) {
        // Before any query, so that no database connection is held while the file waits for its turn.
        CheckedAudio audio = CheckedAudio.of(file.path(), file.name(), source);
        Optional<String> key = Optional.ofNullable(file.idempotencyKey());
        Recording first = key.flatMap(this::uploadedWith).orElse(null);
        if (first == null && key.map(this::hashOf).filter(repository::isUsed).isEmpty()) {
            Recording recording = store(audio, file.path(), examId.get());
            key.map(this::hashOf).ifPresent(recording::uploadedWith);
            return recording;
        }
        if (first == null
                || !first.getSha256().equals(audio.sha256())
                || first.getSite() != source.site()
                || !isTarget.test(first.getExam())) {
            throw RefusedException.invalid(
                    "This Idempotency-Key was used for another file, position, exam or patient.");
        }
        return first;
    }

    /** Each account has keys of its own. */
    private String hashOf(String idempotencyKey) {
        return Sha256.of(caller.account().getId() + " " + idempotencyKey);
    }

    /** Grades a take as filing it would, and stores nothing. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public CheckedAudio check(CaptureSource source, Path file) {
        return CheckedAudio.of(file, null, source);
    }

    /** Returns the recording that takes the place of the given one. It is analysed afresh. */
    @Audited(Act.MOVED_RECORDING)
    public Recording move(UUID id, ChestSite site) {
        Recording old = get(id);
        if (old.getSite() == site && !old.isVoided()) {
            return old;
        }
        try (ScratchFile file = originals.fileOf(old)) {
            CheckedAudio audio = CheckedAudio.of(
                    file.path(),
                    old.getFileName(),
                    CaptureSource.at(site, old.getDevice()).tagged(old.getTag()));
            Recording voided = voidLocked(lockForChange(id), "Position corrected to: " + Terms.site(site));
            return replace(voided, new Recording(voided.getExam(), audio, caller.stamp()));
        }
    }

    /**
     * One step of a transfer: voids the recording, and returns its copy in the other exam. That is analysed afresh.
     *
     * @param text is applied to its tag and device
     */
    @Audited(Act.TRANSFERRED_RECORDING)
    public Recording transfer(UUID id, UUID examId, String reason, UnaryOperator<String> text) {
        Recording misfiled = voidLocked(lockForChange(id), reason);
        Recording refiled = replace(misfiled, misfiled.copyIn(exams.lockForChange(examId), text));
        transferred.fire(new RecordingTransferred(misfiled, refiled));
        return refiled;
    }

    private Recording replace(Recording voided, Recording refiled) {
        voided.replaceBy(add(refiled));
        return refiled;
    }

    @Audited(Act.VOIDED_RECORDING)
    public Recording voidFor(UUID id, @Nullable String reason) {
        return voidLocked(lockForRemoval(id), reason);
    }

    /** For voiding it or moving it to another patient, by which a nurse must not empty an exam that a physician is to see. */
    public Recording lockForRemoval(UUID id) {
        Recording recording = lockForChange(id);
        if (!caller.account().getRoles().contains(Role.PHYSICIAN) && !recording.isVoided()) {
            if (!recording.isLeftTo(caller.account())) {
                throw RefusedException.conflict("A physician has this exam. Ask them to void or move the recording.");
            }
            if (recording.getExam().getHandOver().isUnderWay() && repository.countIn(recording.getExam()) == 1) {
                throw RefusedException.conflict("This is the only recording of an exam that was sent."
                        + " Record another first, or void or move the whole exam.");
            }
        }
        return recording;
    }

    private Recording voidLocked(Recording recording, @Nullable String reason) {
        recording.voidFor(reason, caller.stamp());
        voidings.fire(new RecordingVoided(recording));
        return recording;
    }

    /** An empty tag removes it. */
    @Audited(Act.TAGGED_RECORDING)
    public Recording tag(UUID id, @Nullable String tag) {
        Recording recording = lockForChange(id);
        recording.tag(tag);
        return recording;
    }

    @Audited(Act.TAGGED_RECORDING)
    public Recording retag(UUID id, @Nullable String tag, String tagSeen) {
        RefusedException.requireUnchanged(tagSeen, lockForChange(id).getTag(), "the round");
        return tag(id, tag);
    }

    private Recording lockForChange(UUID id) {
        Recording recording = get(id);
        exams.lockForChange(recording.getExam().getId());
        repository.refresh(recording);
        return recording;
    }

    /** Imported recordings are not the physicians' business, and are not found. */
    public Recording get(UUID id) {
        Recording recording = repository.get(id);
        if (recording.isResearch()) {
            throw RefusedException.notFound("recording");
        }
        return recording;
    }

    /** For {@link #copyOriginal}, which runs when the answer has begun. */
    @Audited(Act.DOWNLOADED_ORIGINAL)
    public Recording toDownload(UUID id) {
        return get(id);
    }

    public List<Recording> voidedIn(UUID examId) {
        return repository.voidedIn(examId);
    }

    /** With a warning if its exam has the identical sound already. */
    public List<String> warningsOf(Recording recording) {
        return recording.warningsAmong(repository.withSoundOf(recording));
    }

    /** Other patients who have the very same file, which means that one of the two was misfiled. */
    public List<Patient> othersWithAudioOf(Recording recording) {
        return othersWithAudioOf(recording, Integer.MAX_VALUE);
    }

    public List<Patient> othersWithAudioOf(Recording recording, int most) {
        return repository.othersWithAudioOf(recording, most);
    }

    /** Outside a transaction, so that a slow reader holds no database connection. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void copyOriginal(Recording recording, long offset, long length, OutputStream out) throws IOException {
        originals.copy(recording.getAudio(), offset, length, out);
    }

    private Recording store(CheckedAudio audio, Path file, UUID examId) {
        Exam exam = exams.lockForChange(examId);
        originals.put(audio.sha256(), file);
        return add(new Recording(exam, audio, caller.stamp()));
    }

    private Recording add(Recording recording) {
        repository.persist(recording);
        filed.fire(new RecordingFiled(recording));
        return recording;
    }
}
