package org.auscult.lab.imports;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.corpus.LabelledRecording;
import org.auscult.sound.SoundKind;

/** Imports belong to the installation, so no query here depends on the caller. */
@ApplicationScoped
class ImportItemRepository extends Repository {

    void persist(ImportItem item) {
        forAllPatients().persist(item);
    }

    List<String> pathsIn(UUID importId) {
        return forAllPatients()
                .jpql(String.class, "select path from ImportItem where importId = ?1", importId)
                .list();
    }

    Slice<RefusedFile> refusedBy(UUID importId, Paging paging) {
        return forAllPatients()
                .jpql(
                        RefusedFile.class,
                        "select path, fault from ImportItem where importId = ?1 and fault is not null order by path",
                        importId)
                .slice(paging);
    }

    List<UUID> recordingsOf(UUID importId) {
        return forAllPatients()
                .jpql(
                        UUID.class,
                        "select recordingId from ImportItem where importId = ?1 and recordingId is not null",
                        importId)
                .list();
    }

    /** What each import said of a recording, the newest first. */
    List<LabelledRecording> labelsOf(UUID recordingId) {
        return forAllPatients().jpql(LabelledRecording.class, """
                        select item.labelled from ImportItem item join DatasetImport i on i.id = item.importId
                        where item.recordingId = ?1 order by i.createdAt desc
                        """, recordingId).list();
    }

    List<DatasetImport> importsHolding(SoundKind kind) {
        return forAllPatients().jpql(DatasetImport.class, """
                        from DatasetImport i where i.state = DONE and exists (
                            select 1 from ImportItem t join Recording r on r.id = t.recordingId
                            where t.importId = i.id and r.kind = ?1)
                        order by i.createdAt
                        """, kind).list();
    }
}
