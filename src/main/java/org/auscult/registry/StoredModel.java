package org.auscult.registry;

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

    protected StoredModel() {}

    private StoredModel(ModelBundle bundle, boolean starter, @Nullable Account uploadedBy, Instant now) {
        this.bundleId = bundle.id();
        this.task = bundle.task();
        this.description = Text.tidy(bundle.model().design().recipe() + ", trained on "
                + bundle.card().data().sources().stream().map(Source::name).collect(Collectors.joining(", ")));
        this.starter = starter;
        this.uploadedBy = uploadedBy;
        this.storedAt = now;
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
