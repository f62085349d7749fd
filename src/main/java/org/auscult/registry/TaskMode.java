package org.auscult.registry;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.auscult.base.StoredEntity;
import org.auscult.learn.model.Task;

/** The mode that an administrator chose for a task. */
@Entity
public class TaskMode extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @Enumerated(EnumType.STRING)
    private Task task;

    @Enumerated(EnumType.STRING)
    private ModelMode mode;

    protected TaskMode() {}

    TaskMode(Task task, ModelMode mode) {
        this.task = task;
        this.mode = mode;
    }

    Task task() {
        return task;
    }

    ModelMode mode() {
        return mode;
    }
}
