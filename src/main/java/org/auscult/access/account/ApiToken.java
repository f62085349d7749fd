package org.auscult.access.account;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Duration;
import java.time.Instant;
import org.auscult.base.RefusedException;
import org.auscult.base.Sha256;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/** Only a digest is stored, so a copy of the database holds no usable token. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
public class ApiToken extends StoredEntity {

    public static final int USUAL_DAYS = 90;
    private static final int MOST_DAYS = 366;

    private static final long serialVersionUID = 1L;

    @ManyToOne(optional = false)
    private Account account;

    private String name;
    private String digest;
    private Instant createdAt;

    /** Null for a token of release 0.2.0 or earlier. */
    private @Nullable Instant expiresAt;

    protected ApiToken() {}

    ApiToken(Account account, String name, String secret, Instant now, int days) {
        if (days < 1 || days > MOST_DAYS) {
            throw RefusedException.invalid("A token lasts from 1 to " + MOST_DAYS + " days.");
        }
        this.expiresAt = now.plus(Duration.ofDays(days));
        this.name = Text.required(name, "token's name", 100);
        this.account = account;
        this.digest = Sha256.of(secret);
        this.createdAt = now;
    }

    Account account() {
        return account;
    }

    public String getName() {
        return name;
    }

    public Instant getCreatedAt() {
        return createdAt;
    }

    public @Nullable Instant getExpiresAt() {
        return expiresAt;
    }
}
