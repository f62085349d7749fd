package org.auscult.lab.imports;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import java.util.UUID;
import org.auscult.base.StoredEntity;
import org.auscult.corpus.LabelledRecording;
import org.jspecify.annotations.Nullable;

/** One file of an import, with its labels. It is stored with its recording, so the items are the job's checkpoint. */
@Entity
@SuppressWarnings("UnusedVariable") // The columns are read only by queries.
public class ImportItem extends StoredEntity {

    private static final long serialVersionUID = 1L;

    private UUID importId;
    private String path;
    private @Nullable UUID recordingId;
    private @Nullable String fault;

    @Column(name = "json")
    @Convert(converter = LabelledJson.class)
    private LabelledRecording labelled;

    protected ImportItem() {}

    ImportItem(UUID importId, LabelledRecording labelled, @Nullable UUID recordingId, @Nullable String fault) {
        this.importId = importId;
        this.path = labelled.audio().toString();
        this.recordingId = recordingId;
        this.fault = fault;
        this.labelled = labelled;
    }
}
