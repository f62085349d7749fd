package org.auscult.lab.erasure;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.access.Repository;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.base.Paging;
import org.auscult.base.Sha256;
import org.auscult.base.Slice;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.inbox.InboxFile;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.recording.Recording;
import org.auscult.corpus.layout.Origins;
import org.auscult.lab.imports.DatasetImport;
import org.auscult.lab.imports.ImportItem;
import org.auscult.registry.ModelFile;
import org.auscult.registry.StoredModel;

/** One patient's rows in every table. */
@ApplicationScoped
class ErasureRepository extends Repository {

    static final List<Class<?>> ENTITIES = List.of(
            Patient.class,
            Exam.class,
            Recording.class,
            InboxFile.class,
            DatasetImport.class,
            ImportItem.class,
            StoredModel.class,
            ModelFile.class,
            Erasure.class);

    /** The ids for the statements below. */
    private static final String IDS = """
            with recordings as (select id from recording where id = any(?1)),
                others as not materialized (select * from recording where id not in (table recordings)),
                exams as (select id from exam where id = any(?2)),
                reports as (select id from report where exam_id in (table exams))
            """;

    /** The patient's rows of a table, and those that they replaced. What has been moved on to a third patient is that one's. */
    private static final String WITH_PREDECESSORS = """
            with recursive own as (select id, replaced_by_id from %1$s where %2$s),
                line as (
                    select id from own where replaced_by_id is null
                    union select earlier.id from %1$s earlier join line on earlier.replaced_by_id = line.id)
            select id from own union table line
            """;

    /** Each before what it refers to. A table that is missing here fails the erasure through its foreign key. */
    private static final List<String> RECORDING_ROWS = List.of(
            """
            audio_chunk c where sha256 in (select sha256 from recording where id in (table recordings))
                and not exists (select from others o where o.sha256 = c.sha256)
            and not exists (select from inbox_file f where f.sha256 = c.sha256)""",
            "exclusion where recording_id in (table recordings)",
            "import_item where recording_id in (table recordings)",
            "annotation_outcome where id in (table recordings)",
            "submission where recording_id in (table recordings)",
            "worksheet where recording_id in (table recordings)",
            "campaign_recording where recording_id in (table recordings)",
            "question where recording_id in (table recordings)",
            "recording_analysis where recording_id in (table recordings)",
            "recording where id in (table recordings)");

    /** Likewise, once the recordings are gone. */
    private static final List<String> EXAM_ROWS = List.of(
            "training_release where report_id in (table reports)",
            "retraction where report_id in (table reports)",
            "report_file where id in (table reports)",
            "report where id in (table reports)",
            "delivery where exam_id in (table exams)",
            "review where exam_id in (table exams)",
            "exam where id in (table exams)");

    /** An imported subject's code can be a name or a record number. */
    private static final String LAST_OF_SUBJECTS = """
            select subject_code from recording r where id in (table recordings)
            and not exists (select from others o where o.subject_code = r.subject_code)""";

    /** There is at most one in each clinic. */
    List<Patient> find(String mrn, LocalDate birthDate) {
        String jpql = "from Patient where lower(mrn) = lower(?1) and birthDate = ?2";
        return forCaller().jpql(Patient.class, jpql, mrn, birthDate).list();
    }

    void persist(Erasure erasure) {
        forAllPatients().persist(erasure);
    }

    Slice<Erasure> past(Paging paging) {
        return forCaller()
                .jpql(Erasure.class, "from Erasure e join fetch e.erasedBy order by e.erasedAt desc")
                .slice(paging);
    }

    /** The audit trail notes where each backup went. */
    List<String> backupFolders() {
        String sql = "select distinct detail from audit_event where actor = ?1 and act = ?2 and detail <> ''";
        return forAllPatients()
                .sql(String.class, sql, AuditStore.COMMAND_LINE, Act.MADE_BACKUP.name())
                .list();
    }

    /** The patient's id in datasets and model cards. */
    static String subjectOf(UUID patientId) {
        return Origins.opaqueId(Origins.CLINIC, patientId);
    }

    /** Those who are here although they were erased, as after a restore. */
    List<Patient> patientsAmong(Set<String> hashes) {
        return forAllPatients().jpql(UUID.class, "select id from Patient").list().stream()
                .filter(id -> hashes.contains(Sha256.of(subjectOf(id))))
                .map(id -> forAllPatients().get(Patient.class, id, "patient"))
                .toList();
    }

    PatientRows rowsOf(Patient patient, List<UUID> inboxFiles) {
        List<UUID> exams = ids(WITH_PREDECESSORS.formatted("exam", "patient_id = ?1"), patient.getId());
        List<UUID> filed = ids(WITH_PREDECESSORS.formatted("recording", "exam_id = any(?1)"), exams);
        List<String> sounds = soundsOf(filed, inboxFiles);
        List<UUID> imported = importedAmong(Stream.concat(sounds.stream(), Stream.of(subjectOf(patient.getId())))
                .map(Sha256::of)
                .toList());
        return new PatientRows(
                patient, exams, Stream.concat(filed.stream(), imported.stream()).toList(), inboxFiles);
    }

    /** Voided ones too. Not silence, and not a sound that stands in another patient's record or was moved to one. */
    List<String> soundsOf(List<UUID> recordings, List<UUID> inboxFiles) {
        return forAllPatients().sql(String.class, """
                select fingerprint from (
                    select fingerprint from recording where id = any(?1) and quality <> 'SILENT'
                    union select fingerprint from inbox_file where id = any(?2) and fingerprint is not null) own
                where not exists (
                    select from recording o
                    where o.fingerprint = own.fingerprint and o.exam_id is not null and o.id <> all(?1)
                      and (exists (select from live_recording l where l.id = o.id)
                        or exists (select from recording moved where moved.replaced_by_id = o.id and moved.id = any(?1))))
                """, recordings, inboxFiles).list();
    }

    /**
     * The imported recordings with such a subject or sound, and the others of that subject. Two tables can give one id to
     * different people, so those are looked for only in the same import.
     */
    List<UUID> importedAmong(Collection<String> hashes) {
        return ids("""
                with hashes as (select decode(hash, 'hex') from unnest(?1) hash),
                    copies as (
                        select id, subject_code from recording
                        where subject_code ~ '^(clinic|table)/' and (sha256(convert_to(subject_code, 'UTF8')) in (table hashes)
                            or sha256(convert_to(fingerprint, 'UTF8')) in (table hashes)))
                select id from copies
                union select other.id from copies c join recording other using (subject_code)
                    join import_item a on a.recording_id = c.id
                    join import_item b on b.recording_id = other.id and b.import_id = a.import_id
                where subject_code like 'table/%'
                """, hashes.toArray(String[]::new));
    }

    /** Every id under which datasets know the patient's sound. */
    List<String> subjectsOf(PatientRows rows) {
        String sql =
                "select ?2 union select subject_code from recording where id = any(?1) and subject_code is not null";
        return forAllPatients()
                .sql(
                        String.class,
                        sql,
                        rows.recordings(),
                        subjectOf(rows.patient().getId()))
                .list();
    }

    Traces traces(PatientRows rows, List<String> versions, List<Traces.TrainedModel> models) {
        long shared = forAllPatients()
                .sql(Long.class, """
                select count(*) from recording r where id = any(?1)
                and (exists (select from recording o where o.fingerprint = r.fingerprint and o.id <> all(?1))
                    or exists (select from inbox_file f where f.fingerprint = r.fingerprint and f.id <> all(?2)))
                """, rows.recordings(), rows.inboxFiles())
                .one();
        long reports = forAllPatients()
                .sql(Long.class, "select count(*) from report where exam_id = any(?1)", rows.exams())
                .one();
        return new Traces(
                rows.exams().size(),
                rows.recordings().size(),
                reports,
                rows.inboxFiles().size(),
                shared,
                versions,
                models);
    }

    void delete(List<UUID> recordings, List<UUID> exams) {
        skipOver("recording", recordings);
        skipOver("exam", exams);
        Stream.concat(RECORDING_ROWS.stream(), EXAM_ROWS.stream()).forEach(rows -> delete(rows, recordings, exams));
    }

    /** Before the recordings. */
    void deleteSubjectsOf(List<UUID> recordings) {
        delete("subject_alias where code in (" + LAST_OF_SUBJECTS + ")", recordings, List.of());
        delete("exclusion where patient in (" + LAST_OF_SUBJECTS + ")", recordings, List.of());
    }

    private void delete(String rows, List<UUID> recordings, List<UUID> exams) {
        forAllPatients().executeSql(IDS + "delete from " + rows, recordings, exams);
    }

    /** Once their exams and inbox files are gone. */
    void delete(Patient patient) {
        forAllPatients().executeSql("delete from exclusion where patient = ?1", subjectOf(patient.getId()));
        forAllPatients().executeSql("delete from patient where id = ?1", patient.getId());
    }

    /** A row that stays, and was replaced by one that goes, is led on to where that one was moved. */
    private void skipOver(String table, List<UUID> going) {
        String sql = """
                update %1$s earlier set replaced_by_id = later.replaced_by_id from %1$s later
                where earlier.replaced_by_id = later.id and later.id = any(?1) and earlier.id <> all(?1)
                """.formatted(table);
        int changed;
        do {
            changed = forAllPatients().executeSql(sql, going);
        } while (changed > 0);
    }

    private List<UUID> ids(String sql, Object parameter) {
        return forAllPatients().sql(UUID.class, sql, parameter).list();
    }
}
