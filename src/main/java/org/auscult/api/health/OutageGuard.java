package org.auscult.api.health;

import jakarta.annotation.Priority;
import jakarta.decorator.Decorator;
import jakarta.decorator.Delegate;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptor;
import jakarta.security.enterprise.AuthenticationException;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.auscult.access.AccessSettings;
import org.auscult.access.web.GuardedResponse;
import org.auscult.access.web.PlainResponses;
import org.auscult.base.Outage;
import org.auscult.base.Problem;

/** A request first needs the database to learn its caller, which is before any filter or exception mapper. */
@Decorator
@Priority(Interceptor.Priority.APPLICATION)
public abstract class OutageGuard implements HttpAuthenticationMechanism {

    @Inject
    @Delegate
    private HttpAuthenticationMechanism authentication;

    @Inject
    private Disk disk;

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context)
            throws AuthenticationException {
        try {
            return authentication.validateRequest(request, response, context);
        } catch (RuntimeException e) {
            // A page that asks for a login writes its own answer.
            Outage outage = Outage.behind(e)
                    .filter(any -> !context.isAuthenticationRequest())
                    .orElseThrow(() -> e);
            if (outage == Outage.DISK_FULL) {
                disk.refusedWrite();
            }
            answer(
                    outage.problem(),
                    request,
                    new GuardedResponse(AccessSettings.current().site(), request, response));
            return AuthenticationStatus.SEND_CONTINUE;
        }
    }

    private static void answer(Problem problem, HttpServletRequest request, HttpServletResponse response)
            throws AuthenticationException {
        try {
            PlainResponses.problemOrText(request, response, problem);
        } catch (IOException e) {
            throw new AuthenticationException(e);
        }
    }
}
