package org.auscult.access.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.net.URI;

/** A request as the browser sent it to the proxy, so that links and cookies made from it are right. */
public final class PublicRequest extends HttpServletRequestWrapper {

    private final URI origin;

    private PublicRequest(HttpServletRequest request, String origin) {
        super(request);
        this.origin = URI.create(origin);
    }

    public static HttpServletRequest of(HttpServletRequest request, PublicOrigin site) {
        return site.origin() == null ? request : new PublicRequest(request, site.origin());
    }

    @Override
    public boolean isSecure() {
        return getScheme().equals("https");
    }

    @Override
    public String getScheme() {
        return origin.getScheme();
    }

    @Override
    public String getServerName() {
        return origin.getHost();
    }

    @Override
    public int getServerPort() {
        int usual = isSecure() ? 443 : 80;
        return origin.getPort() == -1 ? usual : origin.getPort();
    }

    @Override
    @SuppressWarnings("JdkObsolete") // The servlet API's own type.
    public StringBuffer getRequestURL() {
        return new StringBuffer(origin + getRequestURI());
    }
}
