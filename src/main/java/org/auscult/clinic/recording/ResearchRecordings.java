package org.auscult.clinic.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Optional;
import org.auscult.access.account.Stamp;
import org.auscult.corpus.layout.Origins;

/** Files imported recordings. It checks no roles, and joins the caller's transaction: only services may use it. */
@ApplicationScoped
public class ResearchRecordings {

    /** The new recording, or the one of the same sound that the subject had already. */
    public record Filed(Recording recording, boolean isNew) {}

    @Inject
    private RecordingRepository repository;

    @Inject
    private AudioRepository originals;

    @Inject
    private Event<RecordingFiled> filed;

    public Filed file(ResearchSubject subject, CheckedAudio audio, Path file, Stamp stamp) {
        Optional<Recording> known = repository.lockImported(subject, audio).or(() -> ownRecording(subject, audio));
        if (known.isPresent()) {
            return new Filed(known.get(), false);
        }
        originals.put(audio.sha256(), file);
        var recording = new Recording(subject, audio, stamp);
        repository.persistImported(recording);
        filed.fire(new RecordingFiled(recording));
        return new Filed(recording, true);
    }

    /** When this clinic's export comes back, a copy would outlive its patient's consent. */
    private Optional<Recording> ownRecording(ResearchSubject subject, CheckedAudio audio) {
        if (!Origins.of(subject.code()).equals(Origins.CLINIC)) {
            return Optional.empty();
        }
        return repository.ofClinicWith(audio.fingerprint()).stream()
                .filter(own -> subject.code()
                        .equals(Origins.opaqueId(
                                Origins.CLINIC, own.getExam().getPatient().getId())))
                .findFirst();
    }
}
