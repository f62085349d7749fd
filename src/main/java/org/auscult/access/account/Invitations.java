package org.auscult.access.account;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;
import org.auscult.access.audit.Act;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.base.Sha256;

/** Open to everyone: the secret of the link is the credential. A link never takes the place of a second factor. */
@Stateless
@PermitAll
public class Invitations {

    @Inject
    private Queries queries;

    @Inject
    private AccountStore store;

    @Inject
    private LoginStore logins;

    @Inject
    private LoginThrottle throttle;

    @Inject
    private Clock clock;

    public Optional<Invitation> find(String secret) {
        return queries.jpql(
                        Invitation.class,
                        "from Invitation where digest = ?1 and expiresAt > ?2",
                        Sha256.of(secret),
                        clock.instant())
                .first();
    }

    public void choosePassword(String secret, String password) {
        Account account = reopen(secret);
        account.choosePassword(password);
        storeOf(account).record(Act.CHOSE_PASSWORD, account, "with a link");
    }

    /** For an identity that the provider has just vouched for. */
    public void connectSingleSignOn(String secret, String identity) {
        Account account = reopen(secret);
        if (storeOf(account)
                .connectedTo(identity)
                .filter(other -> !other.equals(account))
                .isPresent()) {
            throw RefusedException.conflict("That identity is connected to another account.");
        }
        account.connect(identity);
        storeOf(account).record(Act.LINKED_SINGLE_SIGN_ON, account, "");
    }

    public void setUpAdministrator(String secret, Account administrator, String password) {
        if (use(secret).getAccount() != null) {
            throw RefusedException.invalid("This link cannot set up an administrator.");
        }
        storeOf(administrator).add(administrator).choosePassword(password);
    }

    /** Ends the account's logins and resets its count of wrong guesses. */
    private Account reopen(String secret) {
        Account account = RefusedException.unlessFound(use(secret).getAccount(), "account");
        logins.endAll(account);
        throttle.resetAll(account.getUsername());
        return account;
    }

    private Invitation use(String secret) {
        store.lock();
        Invitation invitation =
                find(secret).orElseThrow(() -> RefusedException.invalid("This link has been used or has expired."));
        queries.remove(invitation);
        return invitation;
    }

    private AccountStore storeOf(Account actor) {
        return store.actingAs(actor.getUsername());
    }
}
