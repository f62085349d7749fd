package org.auscult.portal;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.auscult.access.AccessSettings;
import org.auscult.access.web.GuardedResponse;
import org.auscult.access.web.PublicOrigin;
import org.auscult.access.web.PublicRequest;

/** Puts the security headers on every response, and refuses changes that another site's page asks for. */
@WebFilter(
        value = "/*",
        dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.ERROR})
public class ResponseHeaders extends HttpFilter {

    private static final long serialVersionUID = 1L;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        PublicOrigin site = AccessSettings.current().site();
        var guarded = new GuardedResponse(site, request, response);
        if (request.getDispatcherType() == DispatcherType.REQUEST && site.isForged(request)) {
            request.setAttribute("forged", true);
            guarded.sendError(HttpServletResponse.SC_FORBIDDEN);
        } else {
            chain.doFilter(PublicRequest.of(request, site), guarded);
        }
    }
}
