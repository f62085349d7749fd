package org.auscult.lab.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.UUID;
import org.auscult.annotation.ImportCatalogue;
import org.auscult.base.RefusedException;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.MarkedSpan;

/** It checks no roles, and joins the caller's transaction: only services may use it. */
@ApplicationScoped
public class AnnotatedImports implements ImportCatalogue {
    @PersistenceContext
    private EntityManager entities;

    @Override
    public List<Choice> choices() {
        return entities.createQuery(
                        "select id, name from DatasetImport where state = DONE order by createdAt desc", Choice.class)
                .getResultList();
    }

    @Override
    public List<UUID> recordingsOf(UUID importId) {
        if (RefusedException.unlessFound(entities.find(DatasetImport.class, importId), "import")
                        .getState()
                != ImportState.DONE) {
            throw RefusedException.conflict(
                    "This import is not finished, so the campaign would miss some of its recordings.");
        }
        return entities.createQuery(
                        "select recordingId from ImportItem where importId = :id and recordingId is not null",
                        UUID.class)
                .setParameter("id", importId)
                .getResultList();
    }

    /** Of several imports of one recording, the newest that has times counts. */
    @Override
    public List<MarkedSpan> spansOf(UUID recordingId) {
        return entities
                .createQuery("""
                select item.labelled from ImportItem item join DatasetImport i on i.id = item.importId
                where item.recordingId = :id order by i.createdAt desc
                """, LabelledRecording.class)
                .setParameter("id", recordingId)
                .getResultList()
                .stream()
                .map(labelled -> labelled.labels().spans())
                .filter(spans -> !spans.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
