package org.auscult.access.session;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationException;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Collectors;
import org.auscult.access.AccessSettings;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Credentials;
import org.auscult.access.account.LoginStep;
import org.auscult.access.account.Logins;
import org.auscult.access.web.GuardedResponse;
import org.auscult.access.web.PlainResponses;

/**
 * Accepts a bearer token on the API and a session everywhere. The account and its login are read on every request, so a
 * change to them holds at once, on every node.
 */
@ApplicationScoped
public class Authentication implements HttpAuthenticationMechanism {

    static final String USER_ACTIVE = "X-User-Active";

    private static final String BEARER = "Bearer ";

    @Inject
    private Logins logins;

    @Inject
    private Credentials credentials;

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context)
            throws AuthenticationException {
        if (context.getAuthParameters().getCredential() instanceof LoginStep.Admitted admitted) {
            return logIn(admitted, request, context);
        }
        if (!context.isProtected()) {
            return context.doNothing();
        }
        Optional<Account> account = Challenge.isApi(request) ? ofApiCall(request) : ofSession(request);
        if (account.isPresent()) {
            return admit(account.get(), context);
        }
        try {
            // No filter runs for a request that is turned away here.
            Challenge.send(request, new GuardedResponse(AccessSettings.current().site(), request, response));
        } catch (IOException e) {
            throw new AuthenticationException(e);
        }
        return AuthenticationStatus.SEND_CONTINUE;
    }

    private AuthenticationStatus logIn(
            LoginStep.Admitted admitted, HttpServletRequest request, HttpMessageContext context) {
        Optional<Account> account = credentials.byLogin(admitted.login(), true);
        if (account.isEmpty()) {
            return AuthenticationStatus.SEND_FAILURE;
        }
        Sessions.of(request).ifPresent(logins::supersede);
        Sessions.begin(request, context.getResponse(), admitted);
        return admit(account.get(), context);
    }

    private Optional<Account> ofApiCall(HttpServletRequest request) {
        String header = request.getHeader("Authorization");
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return credentials.byToken(header.substring(BEARER.length()).strip(), Sessions.clientOf(request));
        }
        // Another site can make a browser send its cookie, but not this header.
        boolean fromOurPages = request.getHeader("X-Requested-With") != null;
        return fromOurPages || request.getMethod().equals("GET") ? ofSession(request) : Optional.empty();
    }

    private Optional<Account> ofSession(HttpServletRequest request) {
        return Sessions.of(request).flatMap(admitted -> credentials.byLogin(admitted.login(), isByAPerson(request)));
    }

    /** Scripts also poll, so activity.js marks the calls that follow a key or a click. */
    private static boolean isByAPerson(HttpServletRequest request) {
        return request.getHeader(USER_ACTIVE) != null || !(Challenge.isApi(request) || PlainResponses.isAjax(request));
    }

    private static AuthenticationStatus admit(Account account, HttpMessageContext context) {
        return context.notifyContainerAboutLogin(
                account.getUsername(),
                account.getRoles().stream().map(Role::name).collect(Collectors.toSet()));
    }
}
