package org.auscult.api.dataset;

import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.lab.dataset.CuratedDataset;
import org.auscult.lab.dataset.Curation;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.Task;
import org.jspecify.annotations.Nullable;

/** A new dataset. Without a target, a model learns what is usual for the task. */
public record DatasetInput(
        @Nullable String name,
        @Nullable Task task,
        @Nullable Target target,
        @Nullable CurationInput curation) {

    public CuratedDataset dataset() {
        if (task == null) {
            throw RefusedException.invalid("The task is missing. Use one of " + Slugs.all(Task.class) + ".");
        }
        return new CuratedDataset(name, task, target, curation == null ? Curation.OF_THE_CLINIC : curation.curation());
    }
}
