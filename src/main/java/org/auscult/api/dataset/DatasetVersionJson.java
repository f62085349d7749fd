package org.auscult.api.dataset;

import java.time.Instant;
import java.util.UUID;
import org.auscult.lab.dataset.Curation;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.lab.dataset.Profile;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.Task;

public record DatasetVersionJson(
        UUID id,
        UUID datasetId,
        String title,
        String hash,
        Task task,
        Target target,
        int recordings,
        Instant frozenAt,
        Curation curation,
        Profile profile) {

    public static DatasetVersionJson of(DatasetVersion version) {
        return new DatasetVersionJson(
                version.getId(),
                version.getDatasetId(),
                version.getTitle(),
                version.getHash(),
                version.getTask(),
                version.getTarget(),
                version.getRecordings(),
                version.getFrozenAt(),
                version.getCuration(),
                version.getProfile());
    }
}
