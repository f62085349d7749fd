package org.auscult.access.web;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.auscult.base.RefusedException;
import org.auscult.base.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The portal as browsers see it. No forwarded header has a say in this.
 *
 * @param origin as a browser writes it; null when browsers reach the portal directly
 */
public record PublicOrigin(@Nullable String origin) {

    public static PublicOrigin from(Map<String, String> environment) {
        String setting = Setting.AUSCULT_PUBLIC_URL.in(environment).orElse("");
        if (setting.isEmpty()) {
            return new PublicOrigin(null);
        }
        try {
            var url = new URI(setting.toLowerCase(Locale.ROOT).replaceFirst("/$", ""));
            int usualPort = "https".equals(url.getScheme()) ? 443 : 80;
            if (url.getHost() != null && url.toString().matches("https?://[^/?#@]+")) {
                boolean usual = url.getPort() == -1 || url.getPort() == usualPort;
                return new PublicOrigin(url.getScheme() + "://" + url.getHost() + (usual ? "" : ":" + url.getPort()));
            }
            throw malformed();
        } catch (URISyntaxException e) {
            throw malformed();
        }
    }

    private static RefusedException malformed() {
        return Setting.AUSCULT_PUBLIC_URL.refusal(
                "must be an address without a path, such as https://auscult.example.org.");
    }

    public boolean isHttps() {
        return origin != null && origin.startsWith("https:");
    }

    /** Whether a browser says that a page of another origin made it ask for a change. Programs say nothing. */
    public boolean isForged(HttpServletRequest request) {
        return !Set.of("GET", "HEAD", "OPTIONS").contains(request.getMethod())
                && isForeign(
                        request.getHeader("Sec-Fetch-Site"), request.getHeader("Origin"), request.getHeader("Host"));
    }

    boolean isForeign(@Nullable String fetchSite, @Nullable String sender, @Nullable String host) {
        if (fetchSite != null) {
            return !Set.of("same-origin", "none").contains(fetchSite);
        }
        return sender != null && !sender.equals(origin == null ? "http://" + host : origin);
    }
}
