package org.auscult.lab.dataset;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import org.auscult.base.JsonCodec;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.auscult.base.Times;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.Task;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/** A standing choice of labelled recordings. What it holds changes as labels arrive, until a version is frozen. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
@Table(name = "dataset")
public class CuratedDataset extends StoredEntity {
    private static final long serialVersionUID = 1L;

    private String name;

    @Enumerated(EnumType.STRING)
    private Task task;

    @Enumerated(EnumType.STRING)
    private Target target;

    private String curation;
    private Instant createdAt;

    protected CuratedDataset() {}

    /** @param target null for the task's usual one */
    public CuratedDataset(@Nullable String name, Task task, @Nullable Target target, Curation curation) {
        this.name = Text.required(name, "name", 100);
        this.task = task;
        this.target = requireNonNullElse(target, task.usualTarget());
        if (this.target != Target.DIAGNOSIS && task.kind() != SoundKind.LUNG) {
            throw RefusedException.invalid("Only lung sounds have findings and cycles to learn from.");
        }
        this.createdAt = Times.now();
        this.curation = JsonCodec.GSON.toJson(curation);
    }

    void curate(Curation choices) {
        curation = JsonCodec.GSON.toJson(choices);
    }

    public String getName() {
        return name;
    }

    public Task getTask() {
        return task;
    }

    public Target getTarget() {
        return target;
    }

    public Curation getCuration() {
        return JsonCodec.GSON.fromJson(curation, Curation.class);
    }
}
