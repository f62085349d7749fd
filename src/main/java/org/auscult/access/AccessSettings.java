package org.auscult.access;

import java.time.Duration;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;
import org.auscult.access.sso.IdentityProvider;
import org.auscult.access.web.Proxies;
import org.auscult.access.web.PublicOrigin;
import org.auscult.base.RefusedException;
import org.jspecify.annotations.Nullable;

/**
 * What the environment says about logins.
 *
 * @param provider null without single sign-on
 */
public record AccessSettings(
        PublicOrigin site,
        Proxies proxies,
        Duration longestIdle,
        @Nullable IdentityProvider provider) {

    public static final Duration LONGEST_LOGIN = Duration.ofHours(12);

    private static final String IDLE = "AUSCULT_IDLE_MINUTES";

    private static final class Current {
        static final AccessSettings SETTINGS = from(System.getenv());
    }

    public static AccessSettings current() {
        return Current.SETTINGS;
    }

    /** Refuses a wrong variable by its name. */
    public static AccessSettings from(Map<String, String> environment) {
        return new AccessSettings(
                PublicOrigin.from(environment),
                Proxies.from(environment),
                idleFrom(environment.getOrDefault(IDLE, "").strip()),
                IdentityProvider.from(environment).orElse(null));
    }

    private static Duration idleFrom(String setting) {
        long minutes = setting.isEmpty() ? 30 : NumberUtils.toInt(setting);
        if (minutes < 1 || minutes > LONGEST_LOGIN.toMinutes()) {
            throw RefusedException.invalid(IDLE + " must be a number from 1 to " + LONGEST_LOGIN.toMinutes() + ".");
        }
        return Duration.ofMinutes(minutes);
    }
}
