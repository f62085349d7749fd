package org.auscult.registry;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.auscult.access.account.Account;
import org.auscult.base.StoredEntity;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One line of the history: a model became the active one for its task. */
@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // The number is read only by queries.
public class ModelChange extends StoredEntity {

    private static final long serialVersionUID = 1L;

    public enum Kind {
        /** Of a starter model, which no person chose. */
        INSTALLATION,
        PROMOTION,
        ROLLBACK
    }

    /** Gives the order, which the clocks of two nodes might not. */
    private long number;

    @ManyToOne(optional = false)
    private StoredModel model;

    @Enumerated(EnumType.STRING)
    private Kind kind;

    @ManyToOne
    private @Nullable Account madeBy;

    private Instant madeAt;
    private String evidence;
    private String reason;

    protected ModelChange() {}

    ModelChange(
            long number,
            StoredModel model,
            Kind kind,
            @Nullable Account madeBy,
            String evidence,
            String reason,
            Instant now) {
        this.number = number;
        this.model = model;
        this.kind = kind;
        this.madeBy = madeBy;
        this.madeAt = now;
        this.evidence = evidence;
        this.reason = reason;
    }

    public StoredModel getModel() {
        return model;
    }

    public Kind getKind() {
        return kind;
    }

    public @Nullable Account getMadeBy() {
        return madeBy;
    }

    public Instant getMadeAt() {
        return madeAt;
    }

    /** What Auscult knew of the model at the time. */
    public String getEvidence() {
        return evidence;
    }

    /** In the person's own words, or empty. */
    public String getReason() {
        return reason;
    }
}
