package org.auscult.access.account;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.auscult.base.Sha256;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;

/** Only a digest is stored, so a copy of the database holds no usable token. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read only by queries.
public class ApiToken extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @ManyToOne(optional = false)
    private Account account;

    private String name;
    private String digest;
    private Instant createdAt;

    protected ApiToken() {}

    ApiToken(Account account, String name, String secret, Instant now) {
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
}
