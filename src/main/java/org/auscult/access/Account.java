package org.auscult.access;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.auscult.base.Times;
import org.jspecify.annotations.Nullable;

@Entity
public class Account extends StoredEntity {

    private static final long serialVersionUID = 1L;
    private static final Pattern USERNAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]*");

    private String username;
    private String fullName;

    /** Null until the owner chooses a password. Tokens work without one. */
    private @Nullable String passwordHash;

    @ElementCollection(fetch = FetchType.EAGER)
    @CollectionTable(name = "account_role")
    @Column(name = "role")
    @Enumerated(EnumType.STRING)
    private Set<Role> roles;

    private Instant createdAt;

    protected Account() {}

    /** @param fullName the name that signs reports; when it is empty, the user name serves */
    public Account(String username, @Nullable String fullName, Set<Role> roles) {
        this.username = canonical(Text.required(username, "user name", 64));
        if (!USERNAME.matcher(this.username).matches()) {
            throw RefusedException.invalid("A user name has only letters, digits and . _ @ -, with no spaces.");
        }
        if (roles.isEmpty()) {
            throw RefusedException.invalid("An account needs at least one role.");
        }
        String name = Text.optional(fullName, "full name", 200);
        this.fullName = name.isEmpty() ? this.username : name;
        this.roles = new HashSet<>(roles);
        this.createdAt = Times.now();
    }

    static String canonical(String username) {
        return Text.tidy(username).toLowerCase(Locale.ROOT);
    }

    public void choosePassword(String password) {
        passwordHash = Passwords.hash(password);
    }

    @Nullable
    String passwordHash() {
        return passwordHash;
    }

    public boolean hasPassword() {
        return passwordHash != null;
    }

    public String getUsername() {
        return username;
    }

    public String getFullName() {
        return fullName;
    }

    public Set<Role> getRoles() {
        return EnumSet.copyOf(roles);
    }

    public Instant getCreatedAt() {
        return createdAt;
    }
}
