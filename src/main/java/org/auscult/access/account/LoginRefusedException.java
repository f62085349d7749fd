package org.auscult.access.account;

import jakarta.ejb.ApplicationException;
import java.util.Objects;

/** A password, code or identity that does not count. It rolls nothing back, so that the attempt stays on record. */
@ApplicationException(rollback = false)
public final class LoginRefusedException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    LoginRefusedException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
