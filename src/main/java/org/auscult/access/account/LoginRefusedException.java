package org.auscult.access.account;

import jakarta.ejb.ApplicationException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A password, code or identity that does not count. It rolls nothing back, so that the attempt stays on record. */
@ApplicationException(rollback = false)
public final class LoginRefusedException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final List<String> errors;

    LoginRefusedException(String... errors) {
        super(String.join(" ", errors));
        this.errors = List.of(errors);
    }

    /** Adds what else is wrong with the form. */
    LoginRefusedException with(List<String> others) {
        return new LoginRefusedException(
                Stream.concat(errors.stream(), others.stream()).toArray(String[]::new));
    }

    public List<String> errors() {
        return errors;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
