package org.auscult.portal;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditTrail;

/** Puts every 403 on the audit trail. The container's own reach a filter only on their way to the error page. */
@WebFilter(
        urlPatterns = "/*",
        dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.ERROR})
public class ForbiddenAudit extends HttpFilter {
    private static final long serialVersionUID = 1L;

    @Inject
    private transient AuditTrail trail;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        chain.doFilter(request, response);
        if (response.getStatus() == HttpServletResponse.SC_FORBIDDEN && request.getRemoteUser() != null) {
            // Without its query, which can hold a name.
            Object path = requireNonNullElse(
                    request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI), request.getRequestURI());
            trail.recordAs(request.getRemoteUser(), Act.ACCESS_REFUSED, null, path.toString());
        }
    }
}
