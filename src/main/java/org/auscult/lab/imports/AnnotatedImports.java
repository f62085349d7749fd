package org.auscult.lab.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.auscult.annotation.ImportCatalogue;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.corpus.MarkedSpan;

/** Lets campaigns and the workbench reach finished imports. It checks no roles: only services may use it. */
@ApplicationScoped
public class AnnotatedImports implements ImportCatalogue {
    @Inject
    private Queries queries;

    @Inject
    private ImportItemRepository items;

    @Override
    public List<Choice> choices() {
        return queries.jpql(
                        Choice.class, "select id, name from DatasetImport where state = DONE order by createdAt desc")
                .list();
    }

    @Override
    public List<UUID> recordingsOf(UUID importId) {
        if (queries.get(DatasetImport.class, importId, "import").getState() != ImportState.DONE) {
            throw RefusedException.conflict(
                    "This import is not finished, so the campaign would miss some of its recordings.");
        }
        return items.recordingsOf(importId);
    }

    /** Of several imports of one recording, the newest that has times counts. */
    @Override
    public List<MarkedSpan> spansOf(UUID recordingId) {
        return items.labelsOf(recordingId).stream()
                .map(labelled -> labelled.labels().spans())
                .filter(spans -> !spans.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
