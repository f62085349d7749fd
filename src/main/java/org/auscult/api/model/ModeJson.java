package org.auscult.api.model;

import java.util.UUID;
import org.auscult.learn.model.Task;
import org.auscult.registry.ModelMode;
import org.auscult.registry.StoredModel;
import org.auscult.registry.TaskAssignment;

/**
 * The mode of a task.
 *
 * @param model the id of its active model
 * @param clearlyBetterThanGuessing whether that model's card shows it clearly ahead of every no-audio baseline
 */
public record ModeJson(Task task, UUID model, ModelMode mode, boolean clearlyBetterThanGuessing) {

    public static ModeJson of(TaskAssignment assignment) {
        StoredModel active = assignment.active();
        return new ModeJson(active.getTask(), active.getId(), assignment.mode(), active.isClearlyBetterThanGuessing());
    }
}
