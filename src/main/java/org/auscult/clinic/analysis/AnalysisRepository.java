package org.auscult.clinic.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.clinic.recording.Recording;
import org.auscult.registry.StoredModel;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;

@ApplicationScoped
public class AnalysisRepository extends Repository {

    private static final String LIVE = "from StoredAnalysis a join fetch a.recording r where r.voidedAt is null";
    private static final String BY_OTHER_MODEL = """
        state = 'DONE' and cast(json as jsonb) -> 'results' -> cast(?1 as text) ->> 'model' <> ?2 and recording_id in (
            select r.id from recording r join exam e on e.id = r.exam_id where r.voided_at is null and e.status not in ('SIGNED', 'VOIDED'))
        """;
    private static final String PENDING =
            "select a.id from StoredAnalysis a join a.recording r where a.state = PENDING";

    public Optional<StoredAnalysis> ofRecording(UUID recordingId) {
        return forCaller()
                .jpql(StoredAnalysis.class, "from StoredAnalysis where recording.id = ?1", recordingId)
                .first();
    }

    /** In the order of filing, without voided recordings. */
    List<StoredAnalysis> ofExams(List<UUID> examIds) {
        return forCaller()
                .jpql(StoredAnalysis.class, LIVE + " and r.exam.id in ?1 order by r.firstFiledAt", examIds)
                .list();
    }

    List<ChestSite> sitesOf(UUID patientId) {
        return forCaller().jpql(ChestSite.class, """
                        select r.site from Recording r
                        where r.exam.patient.id = ?1 and r.voidedAt is null and r.exam.status <> VOIDED
                        group by r.site order by count(distinct r.exam.id) desc, r.site
                        """, patientId).list();
    }

    List<StoredAnalysis> history(UUID patientId, ChestSite site) {
        return forCaller()
                .jpql(StoredAnalysis.class, LIVE + """
                         and r.exam.patient.id = ?1 and r.site = ?2 and r.exam.status <> VOIDED
                        order by r.exam.recordedAt, r.firstFiledAt
                        """, patientId, site)
                .list();
    }

    void persist(StoredAnalysis analysis) {
        forAllPatients().persist(analysis);
    }

    List<UUID> pendingUpTo(double seconds, int most) {
        return forAllPatients()
                .jpql(
                        UUID.class,
                        PENDING + " and a.research = false and r.seconds <= ?1 order by a.requestedAt",
                        seconds)
                .limit(most)
                .list();
    }

    /** All that {@link #pendingUpTo} leaves out. */
    List<UUID> pendingBeyond(double seconds, int most) {
        return forAllPatients()
                .jpql(
                        UUID.class,
                        PENDING + " and (a.research or r.seconds > ?1) order by a.research, a.requestedAt",
                        seconds)
                .limit(most)
                .list();
    }

    @Transactional
    public Recording recordingOf(UUID analysisId) {
        return forAllPatients()
                .get(StoredAnalysis.class, analysisId, "recording")
                .getRecording();
    }

    Optional<StoredAnalysis> lockPending(UUID id) {
        return forAllPatients()
                .sql(
                        StoredAnalysis.class,
                        "select * from recording_analysis where id = ?1 and state = 'PENDING' for update",
                        id)
                .first();
    }

    /** The recordings of unsigned exams that another model of its task has judged. */
    long countByOtherThan(StoredModel model) {
        return forAllPatients()
                .sql(
                        Long.class,
                        "select count(*) from recording_analysis where " + BY_OTHER_MODEL,
                        model.getTask().slug(),
                        model.getBundleId())
                .one();
    }

    List<StoredAnalysis> lockByOtherThan(StoredModel model) {
        return forAllPatients()
                .sql(
                        StoredAnalysis.class,
                        "select * from recording_analysis where " + BY_OTHER_MODEL + " order by id for update",
                        model.getTask().slug(),
                        model.getBundleId())
                .list();
    }

    void outdateConcerns(SoundKind kind) {
        forAllPatients().executeSql("""
                        update recording_analysis a set concern_outdated = true
                        from recording r where r.id = a.recording_id and not a.research and r.kind = ?1
                        """, kind.name());
    }

    /** Those of unreviewed exams first. */
    List<StoredAnalysis> lockOutdated(int most) {
        return forAllPatients().sql(StoredAnalysis.class, """
                        select a.* from recording_analysis a join recording r on r.id = a.recording_id join exam e on e.id = r.exam_id
                        where a.concern_outdated and not a.research
                        order by e.status in ('SIGNED', 'VOIDED'), e.id limit ?1 for update of a skip locked
                        """, most).list();
    }

    /** Not through the entity, which would write its result again too. */
    void storeConcern(StoredAnalysis analysis, double concern) {
        forAllPatients()
                .executeSql(
                        "update recording_analysis set concern = ?2, concern_outdated = false where id = ?1",
                        analysis.getId(),
                        concern);
    }
}
