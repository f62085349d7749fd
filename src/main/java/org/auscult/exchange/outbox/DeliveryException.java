package org.auscult.exchange.outbox;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The other side did not take a delivery. Administrators read the message, so it holds no secret and nothing of a patient. */
public final class DeliveryException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Null if another try would be pointless. */
    private final @Nullable Duration leastWait;

    private DeliveryException(String cause, @Nullable Duration leastWait) {
        super(cause);
        this.leastWait = leastWait;
    }

    /** It is tried again. */
    public static DeliveryException temporary(String cause) {
        return new DeliveryException(cause, Duration.ZERO);
    }

    /** It waits for the administrator. */
    public static DeliveryException permanent(String cause) {
        return new DeliveryException(cause, null);
    }

    /**
     * For an HTTP answer that is no success. A timeout, a rate limit and a server's fault are temporary.
     *
     * @param retryAfter the header of that name, in seconds or as a date; null if there was none
     */
    public static DeliveryException ofStatus(int status, String cause, @Nullable String retryAfter, Instant now) {
        boolean temporary = status == 408 || status == 429 || status >= 500;
        return temporary
                ? new DeliveryException(
                        cause, waitOf(Objects.toString(retryAfter, "").strip(), now))
                : permanent(cause);
    }

    private static Duration waitOf(String retryAfter, Instant now) {
        if (retryAfter.matches("\\d{1,18}")) {
            return Duration.ofSeconds(Long.parseLong(retryAfter));
        }
        try {
            return Duration.between(now, DateTimeFormatter.RFC_1123_DATE_TIME.parse(retryAfter, Instant::from));
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }

    Optional<Duration> leastWait() {
        return Optional.ofNullable(leastWait);
    }
}
