package org.auscult.lab.dataset;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.report.ReportContent;
import org.auscult.sound.SoundKind;

/** The recordings and labels of datasets. Datasets belong to the installation, so consent limits them and not the caller. */
@ApplicationScoped
class DatasetContentRepository extends Repository {

    /** The recordings that may train a model: not voided, and imported or of a patient who consents. */
    private static final String USABLE = """
            Recording r left join r.exam e left join e.patient p
            where r.voidedAt is null and (e.id is null or (e.status <> VOIDED and p.consentRecordedAt is not null))
            """;

    /** A release lapses when its report is retracted or its exam is reopened. An amendment needs a release of its own. */
    private static final String RELEASES = """
             from TrainingRelease t join t.report s
            where s.exam.status = SIGNED and not exists (from Retraction x where x.report = s)
            and s.number = (select max(o.number) from SignedReport o where o.exam = s.exam)
            """;

    private static final String USABLE_MEMBERS = " from VersionMember m, " + USABLE
            + " and m.recordingId = r.id and m.versionId = ?1 and (m.reportId is null or exists (select 1" + RELEASES
            + " and s.id = m.reportId))";

    /** The names of the clinic's own files can hold a patient's, so they are never read. */
    List<StoredSound> usable(SoundKind kind) {
        return forAllPatients()
                .jpql(StoredSound.class, """
                        select r.id, r.fingerprint, r.originalRate, r.seconds, r.quality, r.site, r.device,
                            case when e.recordedAt <> e.openedAt then e.recordedAt else r.filedAt end,
                            case when e.id is null then r.fileName end, r.subject.code, r.subject.age,
                            coalesce(p.sex, r.subject.sex), p.id, p.birthDate
                        from %s and r.kind = ?1 order by r.filedAt, r.id
                        """.formatted(USABLE), kind)
                .list();
    }

    /** A device that only one patient was recorded with may have been given their name or number. */
    List<Recording> withADeviceOfOnePatient(SoundKind kind) {
        return forAllPatients().jpql(Recording.class, """
                        from Recording r join fetch r.exam e join fetch e.patient where r.kind = ?1 and r.device in (
                            select o.device from Recording o join o.exam x where o.voidedAt is null
                            group by o.device having count(distinct x.patient.id) = 1)
                        """, kind).list();
    }

    /** Those of the newest import first. */
    List<Candidates.Item> itemsOf(List<UUID> importIds) {
        return forAllPatients().jpql(Candidates.Item.class, """
                        select i.id, i.name, t.recordingId, t.labelled
                        from ImportItem t join DatasetImport i on i.id = t.importId
                        where i.id in ?1 and t.recordingId is not null order by i.createdAt desc, t.path
                        """, importIds).list();
    }

    List<ReportContent> releasedReports() {
        return forAllPatients()
                .jpql(ReportContent.class, "select s.content" + RELEASES)
                .list();
    }

    List<Exclusion> exclusionsOf(UUID datasetId) {
        return forAllPatients()
                .jpql(
                        Exclusion.class,
                        "from Exclusion x join fetch x.excludedBy where x.datasetId = ?1 order by x.excludedAt desc",
                        datasetId)
                .list();
    }

    Exclusion persist(Exclusion exclusion) {
        return forAllPatients().persist(exclusion);
    }

    void remove(Exclusion exclusion) {
        forAllPatients().remove(exclusion);
    }

    void persist(VersionMember member) {
        forAllPatients().persist(member);
    }

    List<PreviousSplit> previousSplitsOf(UUID datasetId) {
        return forAllPatients().jpql(PreviousSplit.class, """
                        select distinct m.patient, m.fingerprint, m.side
                        from VersionMember m join DatasetVersion v on v.id = m.versionId where v.datasetId = ?1
                        """, datasetId).list();
    }

    List<UUID> recordingsOf(UUID versionId) {
        return forAllPatients()
                .jpql(UUID.class, "select recordingId from VersionMember where versionId = ?1", versionId)
                .list();
    }

    List<DatasetFiles.Member> usableMembersOf(UUID versionId) {
        return forAllPatients()
                .jpql(
                        DatasetFiles.Member.class,
                        "select m.number, m.recordingId, m.labelled, r.sha256, r.bytes" + USABLE_MEMBERS
                                + " order by m.number",
                        versionId)
                .list();
    }

    List<UUID> withdrawnPatients() {
        return forAllPatients()
                .jpql(UUID.class, "select id from Patient where consentRecordedAt is null union select id from Erasure")
                .list();
    }

    long countUsableMembersOf(UUID versionId) {
        return forAllPatients()
                .jpql(Long.class, "select count(*)" + USABLE_MEMBERS, versionId)
                .one();
    }
}
