package org.auscult.api.dataset;

import java.util.UUID;
import org.auscult.lab.dataset.CuratedDataset;
import org.auscult.lab.dataset.Curation;
import org.auscult.lab.dataset.Profile;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.Task;
import org.jspecify.annotations.Nullable;

/** A dataset. Its profile, null in lists, tells what it would hold if it were frozen now. */
public record DatasetJson(
        UUID id,
        String name,
        Task task,
        Target target,
        Curation curation,
        int revision,
        @Nullable Profile profile) {

    public static DatasetJson of(CuratedDataset dataset, @Nullable Profile profile) {
        return new DatasetJson(
                dataset.getId(),
                dataset.getName(),
                dataset.getTask(),
                dataset.getTarget(),
                dataset.getCuration(),
                dataset.getRevision(),
                profile);
    }
}
