package org.auscult.base;

import jakarta.ejb.ApplicationException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request that the rules do not allow. Pages and the API show the message as it is, so it names the cause. */
@ApplicationException(rollback = true)
public final class RefusedException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public enum Reason {
        INVALID,
        NOT_FOUND,
        CONFLICT,
        TOO_LARGE
    }

    private final Reason reason;

    private RefusedException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public static RefusedException invalid(String message) {
        return new RefusedException(Reason.INVALID, message);
    }

    public static RefusedException notFound(String what) {
        return new RefusedException(Reason.NOT_FOUND, "There is no such " + what + ".");
    }

    public static RefusedException conflict(String message) {
        return new RefusedException(Reason.CONFLICT, message);
    }

    public static RefusedException tooLarge(String message) {
        return new RefusedException(Reason.TOO_LARGE, message);
    }

    /** Passes on what a lookup found, and refuses when it found nothing. */
    public static <T> T unlessFound(@Nullable T found, String what) {
        if (found == null) {
            throw notFound(what);
        }
        return found;
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
