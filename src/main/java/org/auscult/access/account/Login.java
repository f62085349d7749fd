package org.auscult.access.account;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.auscult.access.AccessSettings;

/**
 * One browser's login session.
 *
 * @param admitted false while the second factor is awaited
 */
public record Login(UUID id, UUID accountId, boolean admitted, String address, Instant beganAt, Instant activeAt)
        implements Serializable {

    private static final Duration RECENT = Duration.ofMinutes(10);

    boolean isLive(Instant now, Duration longestIdle) {
        return admitted
                ? now.isBefore(activeAt.plus(longestIdle)) && now.isBefore(beganAt.plus(AccessSettings.LONGEST_LOGIN))
                : isRecent(now);
    }

    /** Whether the person at the browser can still be taken for the one who logged in. */
    public boolean isRecent(Instant now) {
        return now.isBefore(beganAt.plus(RECENT));
    }
}
