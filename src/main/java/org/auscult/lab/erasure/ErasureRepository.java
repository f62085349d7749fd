package org.auscult.lab.erasure;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.corpus.Origins;

/** One patient's rows in every table. Their recordings include those that came back in a dataset's export. */
@ApplicationScoped
class ErasureRepository extends Repository {
    /** Lets every statement take both the patient's id and their subject code, whichever it uses. */
    private static final String WITH_PATIENT = "with parameters as (select cast(?1 as uuid), cast(?2 as text)) ";

    private static final String EXAMS = "(select id from exam where patient_id = ?1)";
    private static final String REPORTS = "(select id from report where exam_id in " + EXAMS + ")";
    private static final String OWN = "(exam_id in " + EXAMS + " or subject_code = ?2)";
    private static final String RECORDINGS = "(select id from recording where " + OWN + ")";
    private static final String OTHERS = "(select * from recording where id not in " + RECORDINGS + ")";
    private static final String VERSIONS =
            "(select version_id from version_member where recording_id in " + RECORDINGS + ")";

    /** Each before what it refers to. A table that is missing here fails the erasure through its foreign key. */
    private static final List<String> ROWS = List.of(
            "audio_chunk c where sha256 in (select sha256 from recording where " + OWN
                    + ") and not exists (select from " + OTHERS + " o where o.sha256 = c.sha256)",
            "version_member where recording_id in " + RECORDINGS,
            "exclusion where patient = ?2 or recording_id in " + RECORDINGS,
            "import_item where recording_id in " + RECORDINGS,
            "annotation_outcome where id in " + RECORDINGS,
            "submission where recording_id in " + RECORDINGS,
            "worksheet where recording_id in " + RECORDINGS,
            "campaign_recording where recording_id in " + RECORDINGS,
            "question where recording_id in " + RECORDINGS,
            "recording_analysis where recording_id in " + RECORDINGS,
            "recording where " + OWN,
            "training_release where report_id in " + REPORTS,
            "report_file where id in " + REPORTS,
            "report where exam_id in " + EXAMS,
            "review where exam_id in " + EXAMS,
            "exam where patient_id = ?1",
            "patient where id = ?1");

    Optional<UUID> find(String mrn, LocalDate birthDate) {
        return forCaller()
                .jpql(
                        UUID.class,
                        "select id from Patient where lower(mrn) = lower(?1) and birthDate = ?2",
                        mrn,
                        birthDate)
                .first();
    }

    /** The patient's id in datasets and model cards. */
    static String subjectOf(UUID patientId) {
        return Origins.opaqueId(Origins.CLINIC, patientId);
    }

    /** In the order in which others take them. Nothing is added, and no retraining starts, until the erasure ends. */
    void lock(UUID patientId) {
        list(patientId, "select id from patient where id = ?1 for update", UUID.class);
        list(
                patientId,
                "select id from recording_analysis where recording_id in " + RECORDINGS + " for update",
                UUID.class);
        list(patientId, "select id from exam where patient_id = ?1 for update", UUID.class);
        // An upload of the same bytes for someone else relies on the pieces that are there.
        forAllPatients().executeSql("lock table audio_chunk in share row exclusive mode");
        list(patientId, "select id from recording where " + OWN + " for update", UUID.class);
        list(patientId, "select id from dataset_version where id in " + VERSIONS + " for update", UUID.class);
    }

    boolean isBeingTrainedOn(UUID patientId) {
        return count(patientId, "retraining where ended_at is null and dataset_version_id in " + VERSIONS) > 0;
    }

    Traces traces(UUID patientId, List<Traces.TrainedModel> models) {
        return new Traces(
                count(patientId, "exam where patient_id = ?1"),
                count(patientId, "recording where " + OWN),
                count(patientId, "report where exam_id in " + EXAMS),
                count(
                        patientId,
                        "recording r where " + OWN + " and exists (select from " + OTHERS
                                + " o where o.fingerprint = r.fingerprint)"),
                list(
                        patientId,
                        "select title from dataset_version where id in " + VERSIONS + " order by frozen_at",
                        String.class),
                models);
    }

    void delete(UUID patientId) {
        list(patientId, "select set_config('auscult.erasing', 'on', true)", String.class);
        ROWS.forEach(rows ->
                forAllPatients().executeSql(WITH_PATIENT + "delete from " + rows, patientId, subjectOf(patientId)));
    }

    private long count(UUID patientId, String rows) {
        return list(patientId, "select count(*) from " + rows, Long.class).getFirst();
    }

    private <T> List<T> list(UUID patientId, String sql, Class<T> type) {
        return forAllPatients()
                .sql(type, WITH_PATIENT + sql, patientId, subjectOf(patientId))
                .list();
    }
}
