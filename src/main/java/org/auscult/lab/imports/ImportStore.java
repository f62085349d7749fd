package org.auscult.lab.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.auscult.base.Node;
import org.auscult.base.Slugs;
import org.auscult.base.Text;
import org.auscult.clinic.patient.Sex;
import org.auscult.clinic.recording.CheckedAudio;
import org.auscult.clinic.recording.ResearchRecordings;
import org.auscult.clinic.recording.ResearchSubject;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Subject;
import org.auscult.sound.SoundKind;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * The job's steps, each in a transaction of its own under the import's lock. So a crash loses one file's work at most,
 * and two nodes that resume the same import file nothing twice.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class ImportStore {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ResearchRecordings recordings;

    @Inject
    private UploadedFiles files;

    @Inject
    private Aliases aliases;

    /** The imports with work to do that no other node has. Each call renews this node's leases. */
    public List<UUID> claimWorking() {
        return entities.unwrap(Session.class)
                .createNativeQuery("""
                        with claimed as (
                            insert into import_lease
                            select id, :node, now() + interval '30 seconds' from dataset_import
                            where state in ('READING', 'IMPORTING') order by id
                            on conflict (import_id) do update set node = excluded.node, ends_at = excluded.ends_at
                            where import_lease.node = excluded.node or import_lease.ends_at < now()
                            returning import_id)
                        select import_id from claimed
                        """, UUID.class)
                .setParameter("node", Node.ID)
                .getResultList();
    }

    public DatasetImport get(UUID id) {
        return entities.find(DatasetImport.class, id, LockModeType.PESSIMISTIC_WRITE);
    }

    public void previewed(UUID id, Preview preview, String contentHash, SoundKind likelyKind) {
        DatasetImport work = get(id);
        if (work.getState() == ImportState.READING) {
            work.previewed(preview, contentHash, likelyKind);
        }
    }

    public boolean has(UUID id, LabelledRecording labelled) {
        return 0
                < entities.createQuery(
                                "select count(*) from ImportItem where importId = :id and path = :path", Long.class)
                        .setParameter("id", id)
                        .setParameter("path", labelled.audio().toString())
                        .getSingleResult();
    }

    public void file(UUID id, LabelledRecording labelled, CheckedAudio audio, Path file) {
        DatasetImport work = get(id);
        if (has(id, labelled)) {
            return;
        }
        Subject subject =
                labelled.subject().as(aliases.resolve(labelled.subject().id()));
        Sex sex = Slugs.find(Sex.class, String.valueOf(subject.sex())).orElse(Sex.UNKNOWN);
        var filed = recordings.file(
                new ResearchSubject(subject.id(), subject.age(), sex), audio, file, work.getCreatedBy());
        entities.persist(
                new ImportItem(id, labelled.with(subject), filed.recording().getId(), null));
        work.countFiled(filed.isNew());
    }

    public void refuse(UUID id, LabelledRecording labelled, String fault) {
        DatasetImport work = get(id);
        if (!has(id, labelled)) {
            entities.persist(new ImportItem(id, labelled, null, Text.tidy(fault)));
            work.countRefused();
        }
    }

    public void end(UUID id, ImportState outcome, @Nullable String cause) {
        DatasetImport work = get(id);
        if (work.getState().isWorking()) {
            work.end(outcome, cause == null ? null : Text.tidy(cause));
            if (outcome != ImportState.INTERRUPTED) {
                files.delete(id);
            }
        }
    }
}
