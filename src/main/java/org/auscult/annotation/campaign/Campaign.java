package org.auscult.annotation.campaign;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;

/**
 * Asks for some number of opinions on each of a fixed set of recordings. An opinion belongs to its recording, so it
 * counts for every campaign that the recording is in.
 */
@Entity
public class Campaign extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @NotEmpty(message = "The campaign's name is missing.")
    @Size(max = 200, message = "The campaign's name is longer than {max} characters.")
    private String name;

    @Range(min = 1, max = 10, message = "A campaign asks for {min} to {max} opinions on each recording.")
    private int opinions;

    private boolean prefilling;

    @ManyToOne(optional = false)
    private Account createdBy;

    private Instant createdAt;
    private @Nullable Instant closedAt;

    protected Campaign() {}

    Campaign(@Nullable String name, int opinions, boolean prefilling, Stamp stamp) {
        this.name = Text.tidy(name);
        this.opinions = opinions;
        this.prefilling = prefilling;
        this.createdBy = stamp.by();
        this.createdAt = stamp.at();
    }

    void close(Instant now) {
        if (closedAt != null) {
            throw RefusedException.conflict("This campaign is closed already.");
        }
        closedAt = now;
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
