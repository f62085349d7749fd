package org.auscult.clinic.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.nio.file.Path;
import java.util.Optional;
import org.auscult.access.account.Account;
import org.auscult.corpus.Origins;

/** Files imported recordings. It checks no roles, and joins the caller's transaction: only services may use it. */
@ApplicationScoped
public class ResearchRecordings {
    /** The new recording, or the one of the same sound that the subject had already. */
    public record Filed(Recording recording, boolean isNew) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AudioStore audioStore;

    @Inject
    private Event<RecordingFiled> filed;

    public Filed file(ResearchSubject subject, CheckedAudio audio, Path file, Account by) {
        // Two imports may bring the same sound at once.
        entities.createNativeQuery("select count(*) from pg_advisory_xact_lock(hashtext(?))")
                .setParameter(1, audio.fingerprint())
                .getSingleResult();
        Recording known = entities.createQuery(
                        "from Recording where subject.code = :code and fingerprint = :fingerprint and kind = :kind",
                        Recording.class)
                .setParameter("code", subject.code())
                .setParameter("fingerprint", audio.fingerprint())
                .setParameter("kind", audio.source().kind())
                .getSingleResultOrNull();
        if (known != null) {
            return new Filed(known, false);
        }
        Optional<Recording> own = ownRecording(subject, audio);
        if (own.isPresent()) {
            return new Filed(own.get(), false);
        }
        audioStore.put(audio.sha256(), file);
        var recording = new Recording(subject, audio, by);
        entities.persist(recording);
        filed.fire(new RecordingFiled(recording));
        return new Filed(recording, true);
    }

    /** When this clinic's export comes back, a copy would outlive its patient's consent. */
    private Optional<Recording> ownRecording(ResearchSubject subject, CheckedAudio audio) {
        if (!Origins.of(subject.code()).equals(Origins.CLINIC)) {
            return Optional.empty();
        }
        return entities
                .createQuery(
                        "from Recording where exam is not null and fingerprint = :fingerprint order by voidedAt nulls first",
                        Recording.class)
                .setParameter("fingerprint", audio.fingerprint())
                .getResultList()
                .stream()
                .filter(own -> subject.code()
                        .equals(Origins.opaqueId(
                                Origins.CLINIC, own.getExam().getPatient().getId())))
                .findFirst();
    }
}
