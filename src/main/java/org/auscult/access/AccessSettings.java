package org.auscult.access;

import java.time.Duration;
import java.util.Map;
import org.auscult.access.sso.IdentityProvider;
import org.auscult.access.web.Proxies;
import org.auscult.access.web.PublicOrigin;
import org.auscult.base.Setting;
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

    private static final class Current {
        static final AccessSettings SETTINGS = from(Setting.environment());
    }

    public static AccessSettings current() {
        return Current.SETTINGS;
    }

    /** Refuses a wrong variable by its name. */
    public static AccessSettings from(Map<String, String> environment) {
        return new AccessSettings(
                PublicOrigin.from(environment),
                Proxies.from(environment),
                Duration.ofMinutes(Setting.AUSCULT_IDLE_MINUTES
                        .numberIn(environment, LONGEST_LOGIN.toMinutes())
                        .orElse(30)),
                IdentityProvider.from(environment).orElse(null));
    }
}
