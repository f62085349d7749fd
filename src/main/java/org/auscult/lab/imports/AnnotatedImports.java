package org.auscult.lab.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.annotation.ImportCatalogue;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.portal.dataset.Choice;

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
    public Optional<Labels> timedLabelsOf(UUID recordingId) {
        return items.labelsOf(recordingId).stream()
                .map(LabelledRecording::labels)
                .filter(labels -> !labels.spans().isEmpty() || labels.segments() != null)
                .findFirst();
    }
}
