package org.auscult.registry;

import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.stream.Collectors;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.auscult.corpus.Source;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.Task;
import org.jspecify.annotations.Nullable;

@Entity
public class StoredModel extends StoredEntity {

    private static final long serialVersionUID = 1L;

    public enum Status {
        CANDIDATE,
        ACTIVE,
        RETIRED
    }

    private String bundleId;

    @Enumerated(EnumType.STRING)
    private Task task;

    private String description;
    private boolean starter;

    @ManyToOne
    private @Nullable Account uploadedBy;

    private boolean active;
    private boolean retired;
    private Instant storedAt;

    /** This and the thresholds are null in a row of release 0.1.0, until the portal has read its bundle. */
    @Enumerated(EnumType.STRING)
    private @Nullable Reliability reliability;

    @Convert(converter = Thresholds.Converter.class)
    private @Nullable Thresholds thresholds;

    /** Whether an administrator has let this very model advise. */
    private boolean approved;

    protected StoredModel() {}

    private StoredModel(ModelBundle bundle, boolean starter, @Nullable Account uploadedBy, Instant now) {
        this.bundleId = bundle.id();
        this.task = bundle.task();
        this.description = Text.tidy(bundle.model().design().recipe() + ", trained on "
                + bundle.card().data().sources().stream().map(Source::name).collect(Collectors.joining(", ")));
        this.starter = starter;
        this.uploadedBy = uploadedBy;
        this.storedAt = now;
        copyFrom(bundle);
    }

    static StoredModel starter(ModelBundle bundle, Instant now) {
        return new StoredModel(bundle, true, null, now);
    }

    static StoredModel trained(ModelBundle bundle, Instant now) {
        return new StoredModel(bundle, false, null, now);
    }

    static StoredModel uploaded(ModelBundle bundle, Stamp stamp) {
        return new StoredModel(bundle, false, stamp.by(), stamp.at());
    }

    final void copyFrom(ModelBundle bundle) {
        reliability = bundle.reliability();
        thresholds = Thresholds.of(bundle.model());
    }

    void approve() {
        approved = true;
    }

    boolean mayAdvise() {
        return approved || isClearlyBetterThanGuessing();
    }

    /** Whether its card shows it clearly ahead of every no-audio baseline. */
    public boolean isClearlyBetterThanGuessing() {
        return reliability == Reliability.BETTER_THAN_GUESSING;
    }

    Thresholds thresholds() {
        return thresholds == null ? Thresholds.NONE : thresholds;
    }

    void setActive(boolean active) {
        this.active = active;
        this.retired = !active;
    }

    /** The name by which results refer to this model. */
    public String getBundleId() {
        return bundleId;
    }

    public Task getTask() {
        return task;
    }

    /** Its recipe and sources, so that a list need not open the bundle. */
    public String getDescription() {
        return description;
    }

    public String getOrigin() {
        if (uploadedBy != null) {
            return "Uploaded by " + uploadedBy.getFullName();
        }
        return starter ? "Came with Auscult" : "Trained here";
    }

    public boolean isActive() {
        return active;
    }

    public Status getStatus() {
        if (active) {
            return Status.ACTIVE;
        }
        return retired ? Status.RETIRED : Status.CANDIDATE;
    }

    public Instant getStoredAt() {
        return storedAt;
    }
}
