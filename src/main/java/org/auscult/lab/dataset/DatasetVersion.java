package org.auscult.lab.dataset;

import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.base.StoredEntity;
import org.auscult.lab.imports.LabelledJson;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.Task;
import org.hibernate.annotations.Immutable;

/** A dataset at one moment, with its split. It never changes; the database refuses that too. */
@Entity
@Immutable
public class DatasetVersion extends StoredEntity {

    /** With findings, the class of a recording that has none. */
    public static final String NO_FINDING = "normal";

    private static final long serialVersionUID = 1L;

    private UUID datasetId;
    private int number;
    private String title;
    private String hash;

    @Enumerated(EnumType.STRING)
    private Task task;

    @Enumerated(EnumType.STRING)
    private Target target;

    private int recordings;
    private double seconds;

    @Convert(converter = Curation.Converter.class)
    private Curation curation;

    @Convert(converter = Profile.Converter.class)
    private Profile profile;

    @ManyToOne(optional = false)
    private Account frozenBy;

    private Instant frozenAt;

    protected DatasetVersion() {}

    DatasetVersion(CuratedDataset dataset, int number, Draft draft, Stamp stamp) {
        Profile figures = draft.profile();
        if (figures.total().train() == 0 || figures.total().test() == 0) {
            throw RefusedException.invalid(
                    "A version needs patients on both sides of its split, but this one has %d recordings to train on and %d to test on. Add sources, or widen the filters."
                            .formatted(figures.total().train(), figures.total().test()));
        }
        this.datasetId = dataset.getId();
        this.number = number;
        this.title = dataset.getName() + " v" + number;
        this.task = dataset.getTask();
        this.target = dataset.getTarget();
        var content = new VersionHash(task, target);
        draft.included()
                .forEach(one -> content.add(
                        LabelledJson.of(one.recording()), one.audio().fingerprint()));
        this.hash = content.value();
        this.recordings = Math.toIntExact(figures.total().recordings());
        this.seconds = figures.seconds();
        this.curation = dataset.getCuration();
        this.profile = figures;
        this.frozenBy = stamp.by();
        this.frozenAt = stamp.at();
    }

    /** Refuses a version with nothing to tell apart. One finding is enough, since a model also learns where it is not. */
    public void requireTrainable() {
        List<String> classes = profile.classes().stream()
                .filter(one -> one.train() > 0)
                .map(Tally::name)
                .filter(name -> !name.equals(LabelMapping.POOR_QUALITY))
                .toList();
        if (target == Target.DIAGNOSIS ? classes.size() < 2 : classes.stream().allMatch(NO_FINDING::equals)) {
            throw RefusedException.invalid(
                    "%s has %s to train on, so a model has nothing to tell apart. Add recordings of another class, and freeze again."
                            .formatted(
                                    title,
                                    classes.isEmpty()
                                            ? "no usable recording"
                                            : "only the class " + classes.getFirst()));
        }
    }

    /** Refuses a model that answers something other than these labels. */
    public void requireFit(ModelBundle model) {
        Target answered = model.model().design().classes().target();
        if (task != model.task() || !target.sharesLabelsWith(answered)) {
            throw RefusedException.invalid("%s is labelled for %s (%s), but %s answers %s (%s)."
                    .formatted(
                            title,
                            task.slug(),
                            Slugs.of(target),
                            model.id(),
                            model.task().slug(),
                            Slugs.of(answered)));
        }
    }

    public UUID getDatasetId() {
        return datasetId;
    }

    public int getNumber() {
        return number;
    }

    /** Such as "Lungs v2". */
    public String getTitle() {
        return title;
    }

    /** Changes with any sound, patient, label, detail or side, and with no name of a file. */
    public String getHash() {
        return hash;
    }

    public Task getTask() {
        return task;
    }

    public Target getTarget() {
        return target;
    }

    public int getRecordings() {
        return recordings;
    }

    public double getSeconds() {
        return seconds;
    }

    public Curation getCuration() {
        return curation;
    }

    public Profile getProfile() {
        return profile;
    }

    public Account getFrozenBy() {
        return frozenBy;
    }

    public Instant getFrozenAt() {
        return frozenAt;
    }
}
