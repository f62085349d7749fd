package org.auscult.access.account;

import jakarta.security.enterprise.credential.Credential;
import java.io.Serializable;
import java.util.UUID;
import org.auscult.base.RefusedException;

/** How far a login has come. */
public sealed interface LoginStep extends Serializable {

    UUID login();

    static RefusedException ended() {
        return RefusedException.conflict("This login has ended. Start again.");
    }

    record NeedsCode(UUID login) implements LoginStep {}

    /** The account must have a second factor, and has none yet. */
    record NeedsEnrolment(UUID login, Enrolment enrolment) implements LoginStep {}

    record Admitted(UUID login, UUID account) implements LoginStep, Credential {}
}
