package org.auscult.access.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;

/** A response that carries the portal's security headers, whatever is done to it later. */
public final class GuardedResponse extends HttpServletResponseWrapper {

    private static final String POLICY_HEADER = "Content-Security-Policy";

    /** PrimeFaces and wavesurfer.js write inline styles. */
    private static final String POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; "
            + "img-src 'self' data:; media-src 'self' blob:; object-src 'none'; frame-src 'none'; "
            + "frame-ancestors 'none'; base-uri 'none'; form-action 'self'";

    private final PublicOrigin site;
    private final String path;

    public GuardedResponse(PublicOrigin site, HttpServletRequest request, HttpServletResponse response) {
        super(response);
        this.site = site;
        this.path = request.getRequestURI();
        guard();
    }

    private void guard() {
        setHeader(POLICY_HEADER, POLICY);
        setHeader("X-Content-Type-Options", "nosniff");
        setHeader("X-Frame-Options", "DENY");
        setHeader("Referrer-Policy", "same-origin");
        setHeader("Cross-Origin-Opener-Policy", "same-origin");
        setHeader("Cross-Origin-Resource-Policy", "same-origin");
        setHeader("Permissions-Policy", "microphone=(self), camera=(), geolocation=()");
        if (site.isHttps()) {
            setHeader("Strict-Transport-Security", "max-age=31536000; includeSubDomains");
        }
        if (!path.startsWith("/jakarta.faces.resource/")) {
            // Patient data is never kept; scripts are kept, but checked, so that an upgrade takes hold at once.
            setHeader("Cache-Control", path.startsWith("/resources/") ? "no-cache" : "no-store");
        }
    }

    /** PrimeFaces adds a page's {@code script-src} with its nonce, which a second policy beside it would overrule. */
    @Override
    public void addHeader(String name, String value) {
        if (name.equalsIgnoreCase(POLICY_HEADER)) {
            setHeader(name, POLICY + "; " + value);
        } else {
            super.addHeader(name, value);
        }
    }

    @Override
    public void reset() {
        super.reset();
        guard();
    }

    /** The container would prefix its own scheme and host, which are wrong behind a proxy. */
    @Override
    public void sendRedirect(String location) {
        resetBuffer();
        setStatus(SC_FOUND);
        setHeader("Location", location);
    }
}
