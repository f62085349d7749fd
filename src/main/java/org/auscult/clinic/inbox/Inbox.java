package org.auscult.clinic.inbox;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.account.Clinic;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditTrail;
import org.auscult.access.audit.Audited;
import org.auscult.base.RefusedException;
import org.auscult.base.Times;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientService;
import org.auscult.clinic.recording.AudioRepository;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.CheckedAudio;
import org.auscult.clinic.recording.Playback;
import org.auscult.clinic.recording.PlaybackCache;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.Recordings;
import org.auscult.clinic.recording.ScratchFile;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/** The files that wait in the caller's clinics. All nurses and physicians of a clinic share them. */
@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
public class Inbox {

    private static final int MOST_FILES = 1000;
    private static final Duration OLD = Duration.ofDays(1);

    @Inject
    private InboxRepository repository;

    @Inject
    private InboxGuesses guesses;

    @Inject
    private AudioRepository originals;

    @Inject
    private PlaybackCache playbacks;

    @Inject
    private PatientService patients;

    @Inject
    private Exams exams;

    @Inject
    private Recordings recordings;

    @Inject
    private Caller caller;

    @Inject
    private AuditTrail trail;

    @Inject
    private Clock clock;

    @Audited(Act.VIEWED_INBOX)
    public List<InboxEntry> entries() {
        return InboxEntry.of(repository.all(), repository.filedCopies());
    }

    /** Pages poll this, and it names no patient, so it is not audited. */
    public long countOld() {
        return repository.countAddedBefore(clock.instant().minus(OLD));
    }

    /** For guesses that an earlier release made, or that missed a patient who was registered at the same moment. */
    @Audited(Act.VIEWED_INBOX)
    public void guessAgain() {
        guesses.guessAgain(file -> true);
    }

    /** Asked for a whole archive, so that it is stored in part only if another upload takes the room meanwhile. */
    public void requireRoom(Clinic clinic, List<DroppedFile> files) {
        List<InboxFile> waiting = repository.in(clinic);
        long added = files.stream()
                .filter(file -> waiting.stream().noneMatch(other -> other.isSameAs(file)))
                .count();
        if (added > 0 && waiting.size() + added > MOST_FILES) {
            throw RefusedException.conflict(
                    "The inbox is full: it has %d of %d files, and no room for %d more. Nothing was added. File or remove some."
                            .formatted(waiting.size(), MOST_FILES, added));
        }
    }

    /** A file that waits already under the same path is not added twice. Repeating its upload repairs its audio. */
    @Audited(value = Act.ADDED_TO_INBOX, ofResult = true)
    public InboxFile add(Clinic clinic, DroppedFile dropped, Path content) {
        repository.lockArrivals(clinic);
        InboxFile file = repository.lockSameAs(clinic, dropped).orElseGet(() -> addNew(clinic, dropped));
        if (dropped.fault() == null) {
            originals.put(dropped.audio().sha256(), content);
        }
        return file;
    }

    private InboxFile addNew(Clinic clinic, DroppedFile dropped) {
        if (repository.countIn(clinic) >= MOST_FILES) {
            throw RefusedException.conflict(
                    "The inbox is full: it has %d files. File or remove some, and add this again. No file is added twice."
                            .formatted(MOST_FILES));
        }
        var file = new InboxFile(clinic, dropped, caller.stamp());
        guesses.guess(file);
        repository.persist(file);
        return file;
    }

    /** Locks the patient before the file, as an erasure does. */
    public void setPatient(UUID id, @Nullable UUID patientId, @Nullable UUID seen) {
        Patient patient = patientId == null ? null : patients.lock(patientId);
        repository.lock(id).setPatient(patient, seen);
        trail.record(Act.ASSIGNED_INBOX_FILE, requireNonNullElse(patientId, id), "");
    }

    @Audited(Act.ASSIGNED_INBOX_FILE)
    public void setSite(UUID id, @Nullable ChestSite site, @Nullable ChestSite seen) {
        repository.lock(id).setSite(site, seen);
    }

    @Audited(Act.ASSIGNED_INBOX_FILE)
    public void setDate(UUID id, @Nullable LocalDate day, @Nullable LocalDate seen) {
        repository.lock(id).setDate(day, seen, LocalDate.now(clock));
    }

    /**
     * Files it in the exam that {@link Exams#forTake} gives. A repeat by the same caller answers with the same recording.
     *
     * @param seen what the caller has checked
     */
    @Audited(value = Act.FILED_RECORDING, ofResult = true)
    public Recording file(UUID id, Assignment seen, @Nullable String device) {
        String key = "inbox " + id;
        Optional<Recording> earlier = recordings.uploadedWith(key);
        if (earlier.isPresent()) {
            return asFiled(earlier.get(), seen);
        }
        Optional.ofNullable(seen.patientId()).ifPresent(patients::lock);
        InboxFile file = repository.lock(id);
        guesses.guess(file);
        file.requireReady(seen);
        Exam exam = exams.forTake(
                requireNonNull(seen.patientId()),
                requireNonNull(seen.site()),
                timeOn(requireNonNull(seen.recordedOn())));
        try (ScratchFile content = originals.fileOf(file.getAudio())) {
            CheckedAudio audio = CheckedAudio.of(
                    content.path(),
                    file.nameAmong(repository.candidatesFor(file.parsedPath())),
                    CaptureSource.at(requireNonNull(seen.site()), device));
            Recording recording = recordings.fileStored(exam.getId(), audio, key);
            repository.removeFiled(file);
            return recording;
        }
    }

    private static Recording asFiled(Recording recording, Assignment seen) {
        Exam exam = recording.getExam();
        LocalDate day = seen.recordedOn();
        // A retake can be of a later day than its exam.
        boolean sameDay = day != null
                && (day.equals(exam.getRecordedOn())
                        || exam.getHandOver().getRetakes().stream().anyMatch(retake -> retake.site() == seen.site()));
        if (recording.isVoided()
                || !exam.getPatient().getId().equals(seen.patientId())
                || recording.getSite() != seen.site()
                || !sameDay) {
            throw RefusedException.conflict(
                    "This file has been filed meanwhile, and not with this patient, position and date. Nothing was changed.");
        }
        return recording;
    }

    private @Nullable Instant timeOn(LocalDate day) {
        return day.equals(LocalDate.now(clock)) ? null : Times.startOf(day);
    }

    @Audited(Act.REMOVED_FROM_INBOX)
    public void remove(UUID id) {
        repository.delete(List.of(repository.lock(id).getId()));
    }

    /** At the widest bandwidth of any kind, since the position may not be known yet. */
    public Playback playback(UUID id) {
        InboxFile file = repository.get(id);
        file.requireSound();
        trail.record(
                Act.LOADED_FOR_PLAYBACK, requireNonNullElse(file.getAssignment().patientId(), id), "");
        return playbacks.of(id, file.getAudio(), SoundKind.COUGH);
    }
}
