package org.auscult.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationException;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Accepts a bearer token on the API and a session everywhere. The account is read on every request, so a change to it
 * holds at once.
 */
@ApplicationScoped
public class Authentication implements HttpAuthenticationMechanism {

    private static final String SESSION_ACCOUNT = "auscult.account";
    private static final String BEARER = "Bearer ";

    @Inject
    private Credentials credentials;

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context)
            throws AuthenticationException {
        if (context.getAuthParameters().getCredential() instanceof UsernamePasswordCredential login) {
            return logIn(login, request, context);
        }
        if (!context.isProtected()) {
            return context.doNothing();
        }
        Optional<Account> account = Challenge.isApi(request) ? ofApiCall(request) : ofSession(request);
        if (account.isPresent()) {
            return admit(account.get(), context);
        }
        try {
            Challenge.send(request, response);
        } catch (IOException e) {
            throw new AuthenticationException(e);
        }
        return AuthenticationStatus.SEND_CONTINUE;
    }

    private AuthenticationStatus logIn(
            UsernamePasswordCredential login, HttpServletRequest request, HttpMessageContext context) {
        Optional<Account> account = credentials.byPassword(login.getCaller(), login.getPasswordAsString());
        if (account.isEmpty()) {
            return AuthenticationStatus.SEND_FAILURE;
        }
        request.getSession().setAttribute(SESSION_ACCOUNT, account.get().getId());
        request.changeSessionId();
        return admit(account.get(), context);
    }

    private Optional<Account> ofApiCall(HttpServletRequest request) {
        String header = request.getHeader("Authorization");
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return credentials.byToken(header.substring(BEARER.length()).strip());
        }
        // Another site can make a browser send its cookie, but not this header.
        boolean fromOurPages = request.getHeader("X-Requested-With") != null;
        return fromOurPages || request.getMethod().equals("GET") ? ofSession(request) : Optional.empty();
    }

    private Optional<Account> ofSession(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        return session != null && session.getAttribute(SESSION_ACCOUNT) instanceof UUID id
                ? credentials.byId(id)
                : Optional.empty();
    }

    private static AuthenticationStatus admit(Account account, HttpMessageContext context) {
        return context.notifyContainerAboutLogin(
                account.getUsername(),
                account.getRoles().stream().map(Role::name).collect(Collectors.toSet()));
    }
}
