package org.auscult.base;

import jakarta.ejb.ApplicationException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
    private final List<String> errors;

    private RefusedException(Reason reason, String... errors) {
        super(Text.shortened(String.join(" ", errors)));
        this.reason = reason;
        this.errors = Stream.of(errors).map(Text::shortened).toList();
    }

    public static RefusedException invalid(String message) {
        return new RefusedException(Reason.INVALID, message);
    }

    public static RefusedException invalid(List<String> errors) {
        return new RefusedException(Reason.INVALID, errors.toArray(String[]::new));
    }

    public static RefusedException notFound(String what) {
        return notFoundBecause("There is no such " + what + ".");
    }

    public static RefusedException notFoundBecause(String message) {
        return new RefusedException(Reason.NOT_FOUND, message);
    }

    public static RefusedException conflict(String message) {
        return new RefusedException(Reason.CONFLICT, message);
    }

    /**
     * Refuses a change that was made on a page that is out of date.
     *
     * @param seen the revision or the value that the page was showing; null if the caller named none
     */
    public static void requireUnchanged(@Nullable Object seen, Object current, String what) {
        if (seen != null && !seen.equals(current)) {
            throw conflict("Someone else changed " + what
                    + " meanwhile, so nothing was saved. Reload the page, and make your change again.");
        }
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

    /** One for each thing that is wrong. The message joins them. */
    public List<String> errors() {
        return errors;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
