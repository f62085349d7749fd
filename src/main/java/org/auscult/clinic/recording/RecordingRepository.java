package org.auscult.clinic.recording;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.patient.Patient;

@ApplicationScoped
class RecordingRepository extends Repository {

    void persist(Recording recording) {
        forCaller().persist(recording);
    }

    /** An imported one too. */
    Recording get(UUID id) {
        return forCaller().get(Recording.class, id, "recording");
    }

    Optional<Recording> find(UUID id) {
        return forCaller().find(Recording.class, id);
    }

    void refresh(Recording recording) {
        forCaller().refresh(recording);
    }

    /** Without the voided ones. */
    long countIn(Exam exam) {
        return forCaller()
                .jpql(Long.class, "select count(*) from Recording where exam = ?1 and voidedAt is null", exam)
                .one();
    }

    List<Recording> voidedIn(UUID examId) {
        return forCaller()
                .jpql(
                        Recording.class,
                        "from Recording where exam.id = ?1 and voidedAt is not null order by voidedAt",
                        examId)
                .list();
    }

    List<Patient> othersWithAudioOf(Recording recording, int most) {
        return forCaller()
                .jpql(Patient.class, """
                        from Patient p where p <> ?1 and exists (
                            from Recording r where r.exam.patient = p and r.sha256 = ?2
                                and r.voidedAt is null and r.exam.status <> VOIDED)
                        """, recording.getExam().getPatient(), recording.getSha256())
                .limit(most)
                .list();
    }

    /** Those of its exam with the same sound, itself among them. */
    List<Recording> withSoundOf(Recording recording) {
        return forCaller()
                .jpql(
                        Recording.class,
                        "from Recording where exam = ?1 and fingerprint = ?2",
                        recording.getExam(),
                        recording.getFingerprint())
                .list();
    }

    /** Also makes another upload with the key wait until the transaction ends. */
    Optional<Recording> lockUploadedWith(String keyHash) {
        forCaller().lockKey(keyHash);
        return forCaller()
                .jpql(Recording.class, "from Recording where idempotencyKey = ?1", keyHash)
                .first();
    }

    /** Also in a clinic that the caller has left. */
    boolean isUsed(String keyHash) {
        return forAllPatients()
                .jpql(UUID.class, "select id from Recording where idempotencyKey = ?1", keyHash)
                .first()
                .isPresent();
    }

    void persistImported(Recording recording) {
        forAllPatients().persist(recording);
    }

    /** Also makes another import of the same sound wait until the transaction ends. */
    Optional<Recording> lockImported(ResearchSubject subject, CheckedAudio audio) {
        forAllPatients().lockKey(audio.fingerprint());
        return forAllPatients()
                .jpql(
                        Recording.class,
                        "from Recording where subject.code = ?1 and fingerprint = ?2 and kind = ?3",
                        subject.code(),
                        audio.fingerprint(),
                        audio.source().kind())
                .first();
    }

    /** Voided ones last. */
    List<Recording> ofClinicWith(String fingerprint) {
        return forAllPatients()
                .jpql(
                        Recording.class,
                        "from Recording where exam is not null and fingerprint = ?1 order by voidedAt nulls first",
                        fingerprint)
                .list();
    }
}
