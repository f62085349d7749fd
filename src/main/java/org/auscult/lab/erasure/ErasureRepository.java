package org.auscult.lab.erasure;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.access.Repository;
import org.auscult.base.Paging;
import org.auscult.base.Select;
import org.auscult.base.Slice;
import org.auscult.clinic.patient.Patient;
import org.auscult.corpus.Origins;

/**
 * One patient's rows in every table. Their recordings include those that came back in an import, under any id, and what was
 * first filed under someone else.
 */
@ApplicationScoped
class ErasureRepository extends Repository {

    /** The patient's ids in each table, for the statements below. */
    private static final String IDS = """
            with recursive patients as (select id from patient where id = ?1),
                exams as (
                    select id from exam where patient_id = ?1
                    union select e.id from exam e join exams on e.replaced_by_id = exams.id),
                reports as (select id from report where exam_id in (table exams)),
                filed as (
                    select id from recording where exam_id in (table exams)
                    union select id from recording where subject_code = ?2
                    union select r.id from recording r join filed on r.replaced_by_id = filed.id),
                sounds as (
                    select fingerprint from recording f where id in (table filed) and voided_at is null and not exists (
                        select from recording o
                        where o.fingerprint = f.fingerprint and o.exam_id is not null and o.voided_at is null
                          and o.id not in (table filed))),
                recordings as (
                    table filed
                    union select id from recording where fingerprint in (table sounds) and subject_code ~ '^(clinic|table)/'),
                versions as (select version_id from version_member where recording_id in (table recordings)),
                others as not materialized (select * from recording where id not in (table recordings))
            """;

    /** Each before what it refers to. A table that is missing here fails the erasure through its foreign key. */
    static final List<String> RECORDING_ROWS = List.of(
            """
            audio_chunk c where sha256 in (select sha256 from recording where id in (table recordings))
                and not exists (select from others o where o.sha256 = c.sha256)
            and not exists (select from inbox_file f where f.sha256 = c.sha256)""",
            "version_member where recording_id in (table recordings)",
            "exclusion where recording_id in (table recordings)",
            "import_item where recording_id in (table recordings)",
            "annotation_outcome where id in (table recordings)",
            "submission where recording_id in (table recordings)",
            "worksheet where recording_id in (table recordings)",
            "campaign_recording where recording_id in (table recordings)",
            "question where recording_id in (table recordings)",
            "recording_analysis where recording_id in (table recordings)",
            "recording where id in (table recordings)");

    /** An imported subject's code can be a name or a record number. */
    private static final String ALIASES = """
            subject_alias a where code in (select subject_code from recording where id in (table recordings))
            and not exists (select from others o where o.subject_code = a.code)""";

    /** Likewise, once the recordings are gone. */
    private static final List<String> ROWS = List.of(
            "exclusion where patient = ?2",
            "import_item where recording_id is null and strpos(json, ?2) > 0",
            "training_release where report_id in (table reports)",
            "retraction where report_id in (table reports)",
            "report_file where id in (table reports)",
            "report where id in (table reports)",
            "review where exam_id in (table exams)",
            "exam where id in (table exams)",
            "patient where id in (table patients)");

    /** There is at most one in each clinic. */
    List<Patient> find(String mrn, LocalDate birthDate) {
        String jpql = "from Patient where lower(mrn) = lower(?1) and birthDate = ?2";
        return forCaller().jpql(Patient.class, jpql, mrn, birthDate).list();
    }

    void persist(Erasure erasure) {
        forCaller().persist(erasure);
    }

    Slice<Erasure> past(Paging paging) {
        return forCaller()
                .jpql(Erasure.class, "from Erasure e join fetch e.erasedBy order by e.erasedAt desc")
                .slice(paging);
    }

    /** The patient's id in datasets and model cards. */
    static String subjectOf(UUID patientId) {
        return Origins.opaqueId(Origins.CLINIC, patientId);
    }

    /** Every id under which datasets know the patient's sound. */
    Set<String> subjectsOf(UUID patientId) {
        String sql =
                "select ?2 union select subject_code from recording where id in (table recordings) and subject_code is not null";
        return Set.copyOf(select(String.class, sql, patientId).list());
    }

    /** Those of the subjects who have imported recordings. */
    List<String> importedAmong(Set<String> subjects) {
        return forAllPatients()
                .jpql(String.class, "select distinct subject.code from Recording where subject.code in ?1", subjects)
                .list();
    }

    void lockPatient(UUID patientId) {
        lock(patientId, "patient where id in (table patients)");
    }

    /** In the order in which others take them. Nothing is added, and no retraining starts, until the erasure ends. */
    void lockRecords(UUID patientId) {
        lock(patientId, "recording_analysis where recording_id in (table recordings)");
        lock(patientId, "exam where id in (table exams)");
        // An upload of the same bytes for someone else relies on the pieces that are there.
        forAllPatients().executeSql("lock table audio_chunk in share row exclusive mode");
        lock(patientId, "recording where id in (table recordings)");
        lock(patientId, "dataset_version where id in (table versions)");
    }

    boolean isBeingTrainedOn(UUID patientId) {
        return count(patientId, "retraining where ended_at is null and dataset_version_id in (table versions)") > 0;
    }

    Traces traces(UUID patientId, long inboxFiles, List<Traces.TrainedModel> models) {
        String shared =
                "recordings join recording r using (id) where exists (select from others o where o.fingerprint = r.fingerprint)";
        String titles = "select title from dataset_version where id in (table versions) order by frozen_at";
        return new Traces(
                count(patientId, "exams"),
                count(patientId, "recordings"),
                count(patientId, "reports"),
                inboxFiles,
                count(patientId, shared),
                select(String.class, titles, patientId).list(),
                models);
    }

    void delete(UUID patientId) {
        forAllPatients().executeSql("set local auscult.erasing = 'on'");
        forAllPatients()
                .executeSql(
                        IDS
                                + "insert into erased_sound select sha256(convert_to(fingerprint, 'UTF8')) from sounds on conflict do nothing",
                        patientId,
                        subjectOf(patientId));
        Stream.of(List.of(ALIASES), RECORDING_ROWS, ROWS)
                .flatMap(List::stream)
                .forEach(rows ->
                        forAllPatients().executeSql(IDS + "delete from " + rows, patientId, subjectOf(patientId)));
    }

    private void lock(UUID patientId, String rows) {
        select(UUID.class, "select id from " + rows + " for update", patientId).list();
    }

    private long count(UUID patientId, String rows) {
        return select(Long.class, "select count(*) from " + rows, patientId).one();
    }

    private <T> Select<T> select(Class<T> row, String sql, UUID patientId) {
        return forAllPatients().sql(row, IDS + sql, patientId, subjectOf(patientId));
    }
}
