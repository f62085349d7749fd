package org.auscult.api.health;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.auscult.access.AccessSettings;
import org.auscult.access.session.Sessions;
import org.auscult.access.web.GuardedResponse;
import org.auscult.access.web.PlainResponses;
import org.auscult.base.Setting;

/** Applies {@link RequestLimits} to each account, and on public pages to each address. */
@WebFilter("/*")
public class RequestLimiter extends HttpFilter {

    private static final long serialVersionUID = 1L;

    /** Health checks must always get through, and a page loads dozens of scripts and styles. */
    private static final Pattern UNLIMITED = Pattern.compile("/(health|resources|jakarta\\.faces\\.resource)/.*");

    private final transient RequestLimits limits = RequestLimits.from(Setting.environment());

    @Inject
    private transient Clock clock;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Body body = Body.of(request::getHeader);
        if (body == Body.NONE
                && UNLIMITED
                        .matcher(request.getServletPath() + Objects.toString(request.getPathInfo(), ""))
                        .matches()) {
            chain.doFilter(request, response);
            return;
        }
        String account = request.getRemoteUser();
        String caller = account == null ? "address " + Sessions.clientOf(request) : "account " + account;
        Optional<RequestLimits.Refusal> refusal = limits.enter(caller, body == Body.FILE, clock.instant());
        if (refusal.isPresent()) {
            refuse(
                    refusal.get(),
                    request,
                    new GuardedResponse(AccessSettings.current().site(), request, response));
            return;
        }
        try {
            chain.doFilter(request, response);
        } finally {
            limits.leave(caller, body == Body.FILE);
        }
    }

    private static void refuse(RequestLimits.Refusal refusal, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        response.setHeader("Retry-After", String.valueOf(refusal.retryAfterSeconds()));
        PlainResponses.problemOrText(request, response, refusal.problem());
    }
}
