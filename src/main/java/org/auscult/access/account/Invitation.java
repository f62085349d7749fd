package org.auscult.access.account;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Duration;
import java.time.Instant;
import org.auscult.base.Sha256;
import org.auscult.base.StoredEntity;
import org.jspecify.annotations.Nullable;

/** A one-time link that lets someone choose a password, so that no password is ever handed over. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
public class Invitation extends StoredEntity {

    private static final long serialVersionUID = 1L;
    private static final Duration LIFETIME = Duration.ofDays(3);

    @ManyToOne
    private @Nullable Account account;

    private String digest;
    private Instant expiresAt;

    protected Invitation() {}

    Invitation(@Nullable Account account, String secret, Instant now) {
        this.account = account;
        this.digest = Sha256.of(secret);
        this.expiresAt = now.plus(LIFETIME);
    }

    /** The link's path on the portal. */
    public static String path(String secret) {
        return "/welcome?code=" + secret;
    }

    /** Null when the invitation is to set up the first administrator. */
    public @Nullable Account getAccount() {
        return account;
    }
}
