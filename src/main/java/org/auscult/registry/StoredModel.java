package org.auscult.registry;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.auscult.base.StoredEntity;
import org.auscult.base.Times;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.Task;

@Entity
public class StoredModel extends StoredEntity {

    private static final long serialVersionUID = 1L;

    private String bundleId;

    @Enumerated(EnumType.STRING)
    private Task task;

    private boolean starter;
    private boolean active;
    private Instant storedAt;

    protected StoredModel() {}

    StoredModel(ModelBundle bundle, boolean starter) {
        this.bundleId = bundle.id();
        this.task = bundle.task();
        this.starter = starter;
        this.storedAt = Times.now();
    }

    void setActive(boolean active) {
        this.active = active;
    }

    /** The name by which results refer to this model. */
    public String getBundleId() {
        return bundleId;
    }

    public Task getTask() {
        return task;
    }

    /** Whether it came with Auscult. */
    public boolean isStarter() {
        return starter;
    }

    public boolean isActive() {
        return active;
    }

    public Instant getStoredAt() {
        return storedAt;
    }
}
