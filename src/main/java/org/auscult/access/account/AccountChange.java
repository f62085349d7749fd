package org.auscult.access.account;

import java.util.Set;
import java.util.UUID;
import org.auscult.access.Role;

/**
 * An account as an administrator wants it.
 *
 * @param revisionSeen of the account that it was edited from
 */
public record AccountChange(
        String fullName,
        String email,
        Set<Role> roles,
        Set<UUID> clinics,
        boolean secondFactorRequired,
        int revisionSeen) {}
