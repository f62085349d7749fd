package org.auscult.clinic.inbox;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.access.account.Clinic;
import org.auscult.clinic.patient.Patient;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class InboxRepository extends Repository {

    private static final String FILE = "file in the inbox. It may have been filed or removed meanwhile";

    record Guessed(
            UUID id, String path, Instant addedAt, @Nullable UUID patientId) {}

    /** Flushes, so that a wait for the guessed patient's erasure comes before any lock on the audio. */
    void persist(InboxFile file) {
        forCaller().persist(file);
        forCaller().flush();
    }

    InboxFile get(UUID id) {
        return forCaller().get(InboxFile.class, id, FILE);
    }

    InboxFile lock(UUID id) {
        return forCaller().lock(InboxFile.class, id, FILE);
    }

    /** In the order of their arrival. */
    List<InboxFile> all() {
        return forCaller()
                .jpql(InboxFile.class, "from InboxFile order by addedAt, id")
                .list();
    }

    /** Those of which any part is a guess. They are not loaded, since they must be locked first. */
    List<Guessed> guessed() {
        return forCaller().jpql(Guessed.class, """
                select id, path, addedAt, patient.id from InboxFile
                where fault is null and not (patientChosen and siteChosen and dateChosen) order by id
                """).list();
    }

    /** Empty if it has gone. It waits for whoever is changing the file. */
    Optional<InboxFile> lockIfThere(UUID id) {
        forAllPatients()
                .sql(UUID.class, "select id from inbox_file where id = ?1 for update", id)
                .list();
        return forCaller().find(InboxFile.class, id);
    }

    List<InboxFile> in(Clinic clinic) {
        return forCaller()
                .jpql(InboxFile.class, "from InboxFile where clinic = ?1", clinic)
                .list();
    }

    long countAddedBefore(Instant time) {
        return forCaller()
                .jpql(Long.class, "select count(*) from InboxFile where addedAt < ?1", time)
                .one();
    }

    long countIn(Clinic clinic) {
        return forCaller()
                .jpql(Long.class, "select count(*) from InboxFile where clinic = ?1", clinic)
                .one();
    }

    /** Makes other files that arrive in the clinic wait until the transaction ends. */
    void lockArrivals(Clinic clinic) {
        forCaller().lockKey("inbox " + clinic.getId());
    }

    Optional<InboxFile> lockSameAs(Clinic clinic, DroppedFile file) {
        return forCaller()
                .jpql(
                        UUID.class,
                        "select id from InboxFile where clinic = ?1 and path = ?2 and sha256 = ?3 and coalesce(fault, '') = ?4",
                        clinic,
                        file.path(),
                        file.audio().sha256(),
                        Objects.toString(file.fault(), ""))
                .first()
                .flatMap(this::lockIfThere);
    }

    /** The patients of all the caller's clinics whom a path may mention. */
    List<Patient> candidatesFor(InboxPath path) {
        return forCaller()
                .jpql(
                        Patient.class,
                        "from Patient where replace(foldedMrn, ' ', '') in ?1 or foldedName in ?2",
                        path.possibleNumbers(),
                        path.possibleNames())
                .list();
    }

    boolean hasPatientCalled(Clinic clinic, String foldedWord) {
        return forCaller().sql(Boolean.class, """
                select count(*) > 0 from patient where clinic_id = ?1 and string_to_array(folded_name, ' ') @> array[cast(?2 as text)]
                """, clinic.getId(), foldedWord).one();
    }

    List<InboxEntry.FiledCopy> filedCopies() {
        return forCaller().jpql(InboxEntry.FiledCopy.class, """
                select r.fingerprint, p, e.recordedAt from Recording r join r.exam e join e.patient p
                where r.voidedAt is null and e.status <> VOIDED and r.fingerprint in (select f.fingerprint from InboxFile f)
                order by r.filedAt desc
                """).list();
    }

    /** Its audio stays, as that of its recording. */
    void removeFiled(InboxFile file) {
        forCaller().remove(file);
    }

    /**
     * For an erasure: those assigned to the patient, and unassigned ones in their clinic with their name, number or sound. A file
     * that may as well be a namesake's stays.
     */
    public List<UUID> belongingTo(Patient patient) {
        List<Patient> namesakes =
                forAllPatients().jpql(Patient.class, """
                select other from Patient other, Patient p
                where p = ?1 and other <> p and other.clinic = p.clinic and other.foldedName = p.foldedName
                """, patient).list();
        List<UUID> named =
                forAllPatients().jpql(InboxFile.class, "from InboxFile where patient is null").list().stream()
                        .filter(file -> file.isUnassignedAndMentions(patient)
                                && namesakes.stream().noneMatch(file::isUnassignedAndMentions))
                        .map(InboxFile::getId)
                        .toList();
        return forAllPatients()
                .sql(
                        UUID.class,
                        """
                with own as (select id, fingerprint from inbox_file where patient_id = ?1 or id = any(?2))
                select id from own
                union select id from inbox_file where clinic_id = ?3 and patient_id is null and fingerprint in (
                    select fingerprint from own
                    union select fingerprint from recording r join exam e on e.id = r.exam_id
                    where e.patient_id = ?1 and r.replaced_by_id is null)
                """,
                        patient.getId(),
                        named,
                        patient.getClinic().getId())
                .list();
    }

    /** With the audio that nothing else holds. Returns how many were still there. */
    public int delete(List<UUID> ids) {
        // An upload of the same bytes relies on the pieces that are there.
        forAllPatients().executeSql("lock table audio_chunk in share row exclusive mode");
        forAllPatients().executeSql("""
                delete from audio_chunk c where sha256 in (select sha256 from inbox_file where id = any(?1))
                and not exists (select from inbox_file f where f.sha256 = c.sha256 and f.id <> all(?1))
                and not exists (select from recording r where r.sha256 = c.sha256)
                """, ids);
        return forAllPatients().executeSql("delete from inbox_file where id = any(?1)", ids);
    }
}
