package org.auscult.lab.dataset;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import org.auscult.base.Inputs;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.Task;
import org.auscult.sound.SoundKind;
import org.hibernate.annotations.CreationTimestamp;
import org.jspecify.annotations.Nullable;

/** A standing choice of labelled recordings. What it holds changes as labels arrive, until a version is frozen. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
@Table(name = "dataset")
public class CuratedDataset extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @NotEmpty(message = "The name is missing.")
    @Size(max = 100, message = "The name is longer than {max} characters.")
    private String name;

    @Enumerated(EnumType.STRING)
    private Task task;

    @Enumerated(EnumType.STRING)
    private Target target;

    @Valid
    @Convert(converter = Curation.Converter.class)
    private Curation curation;

    private int revision;

    @CreationTimestamp
    private @Nullable Instant createdAt;

    protected CuratedDataset() {}

    /** @param target null for the task's usual one */
    public CuratedDataset(@Nullable String name, Task task, @Nullable Target target, Curation curation) {
        this.name = Text.tidy(name);
        this.task = task;
        Target asked = requireNonNullElse(target, task.usualTarget());
        // A dataset keeps marked heartbeats in any case, and the recipe decides whether they are learned.
        this.target = asked.withoutSegments();
        this.curation = curation;
        Inputs.requireValid(this);
        // Not a constraint, since datasets that break it were stored before it was checked.
        if (!task.accepts(asked)) {
            throw RefusedException.invalid(
                    "The task " + task.slug() + " cannot have the target " + Slugs.of(asked) + ".");
        }
    }

    @AssertTrue(message = "Only lung sounds have findings and cycles to learn from.")
    boolean isTargetPossible() {
        return target == Target.DIAGNOSIS || task.kind() == SoundKind.LUNG;
    }

    /** Refuses a change that was made without knowing the latest choices. Without a revision, it is not checked. */
    void requireCurrent(@Nullable Integer editedFrom) {
        if (editedFrom != null && editedFrom != revision) {
            throw RefusedException.conflict(
                    "This dataset's choices have been changed in another tab or program meanwhile, so nothing was saved. Reload it to see them.");
        }
    }

    void rename(@Nullable String newName) {
        name = Text.tidy(newName);
        Inputs.requireValid(this);
    }

    void curate(Curation choices) {
        if (!choices.equals(curation)) {
            revision++;
        }
        curation = choices;
        Inputs.requireValid(this);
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

    /** Counts the changes of the curation. */
    public int getRevision() {
        return revision;
    }

    public Curation getCuration() {
        return curation;
    }
}
