package org.auscult.portal.account;

import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.net.URI;
import java.time.Clock;
import java.util.logging.Logger;
import org.apache.commons.lang3.StringUtils;
import org.auscult.access.AccessSettings;
import org.auscult.access.account.Invitations;
import org.auscult.access.account.LoginStep;
import org.auscult.access.account.Logins;
import org.auscult.access.sso.IdentityProvider;
import org.auscult.access.sso.SignOnAttempt;
import org.auscult.access.sso.SignOnException;
import org.auscult.base.RefusedException;
import org.auscult.portal.Pages;
import org.jspecify.annotations.Nullable;

/** The redirect to the identity provider and back to the login page. */
@Named
@SessionScoped
public class SingleSignOn implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final Logger LOG = Logger.getLogger(SingleSignOn.class.getName());

    /** @param invitation the secret of the link whose account is to be connected */
    private record PendingLogin(
            SignOnAttempt attempt, String next, @Nullable String invitation) implements Serializable {}

    record Arrival(LoginStep step, String next) {}

    @Inject
    private Logins logins;

    @Inject
    private Invitations invitations;

    @Inject
    private Clock clock;

    private @Nullable PendingLogin pending;

    /** Null when there is none. */
    public @Nullable String getName() {
        IdentityProvider provider = AccessSettings.current().provider();
        return provider == null ? null : provider.name();
    }

    void leave(String next, @Nullable String invitation) {
        var attempt = new SignOnAttempt(Pages.address("/login"), clock.instant());
        try {
            URI page = provider().loginPage(attempt);
            pending = new PendingLogin(attempt, next, invitation);
            Pages.redirect(page.toString());
        } catch (SignOnException e) {
            throw failed(e);
        }
    }

    Arrival arrive() {
        PendingLogin ended = pending;
        pending = null;
        if (ended == null) {
            throw RefusedException.invalid("That login was not started in this browser, or is over. Try again.");
        }
        try {
            IdentityProvider.Identity identity =
                    provider().identify(ended.attempt(), Pages.request().getQueryString());
            if (ended.invitation() != null) {
                invitations.connectSingleSignOn(ended.invitation(), identity.key());
            }
            boolean fresh = identity.fresh() || ended.invitation() != null;
            return new Arrival(logins.bySingleSignOn(identity.key(), fresh, LoginForms.client()), ended.next());
        } catch (SignOnException e) {
            logins.recordFailedSingleSignOn(LoginForms.client());
            throw failed(e);
        }
    }

    private static IdentityProvider provider() {
        return RefusedException.unlessFound(AccessSettings.current().provider(), "identity provider");
    }

    private static RefusedException failed(SignOnException cause) {
        LOG.warning(() -> "Single sign-on failed: " + StringUtils.normalizeSpace(cause.getMessage()));
        return RefusedException.invalid("Single sign-on did not work. The server's log has the cause.");
    }
}
