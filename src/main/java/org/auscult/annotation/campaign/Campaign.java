package org.auscult.annotation.campaign;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.auscult.access.account.Account;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.auscult.base.Times;
import org.jspecify.annotations.Nullable;

/**
 * Asks for some number of opinions on each of a fixed set of recordings. An opinion belongs to its recording, so it
 * counts for every campaign that the recording is in.
 */
@Entity
public class Campaign extends StoredEntity {
    private static final long serialVersionUID = 1L;
    private static final int MOST_OPINIONS = 10;

    private String name;
    private int opinions;
    private boolean prefilling;

    @ManyToOne(optional = false)
    private Account createdBy;

    private Instant createdAt;
    private @Nullable Instant closedAt;

    protected Campaign() {}

    Campaign(@Nullable String name, int opinions, boolean prefilling, Account by) {
        this.name = Text.required(name, "campaign's name", 200);
        if (opinions < 1 || opinions > MOST_OPINIONS) {
            throw RefusedException.invalid(
                    "A campaign asks for 1 to " + MOST_OPINIONS + " opinions on each recording.");
        }
        this.opinions = opinions;
        this.prefilling = prefilling;
        this.createdBy = by;
        this.createdAt = Times.now();
    }

    void close() {
        if (closedAt != null) {
            throw RefusedException.conflict("This campaign is closed already.");
        }
        closedAt = Times.now();
    }

    public String getName() {
        return name;
    }

    public int getOpinions() {
        return opinions;
    }

    /** Whether specialists may start from the model's or an import's labels. */
    public boolean isPrefilling() {
        return prefilling;
    }

    public Account getCreatedBy() {
        return createdBy;
    }

    public Instant getCreatedAt() {
        return createdAt;
    }

    public @Nullable Instant getClosedAt() {
        return closedAt;
    }
}
