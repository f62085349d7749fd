package org.auscult.access;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import org.auscult.base.RefusedException;
import org.auscult.base.Sha256;
import org.auscult.base.Times;

/** Open to everyone: the secret of the link is the credential. */
@Stateless
@PermitAll
public class Invitations {

    @PersistenceContext
    private EntityManager entities;

    public Optional<Invitation> find(String secret) {
        return Optional.ofNullable(
                entities.createQuery("from Invitation where digest = :digest and expiresAt > :now", Invitation.class)
                        .setParameter("digest", Sha256.of(secret))
                        .setParameter("now", Times.now())
                        .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                        .getSingleResultOrNull());
    }

    public void choosePassword(String secret, String password) {
        RefusedException.unlessFound(use(secret).getAccount(), "account").choosePassword(password);
    }

    public void setUpAdministrator(String secret, Account administrator, String password) {
        if (use(secret).getAccount() != null) {
            throw RefusedException.invalid("This link cannot set up an administrator.");
        }
        new AccountBook(entities).add(administrator).choosePassword(password);
    }

    private Invitation use(String secret) {
        Invitation invitation =
                find(secret).orElseThrow(() -> RefusedException.invalid("This link has been used or has expired."));
        entities.remove(invitation);
        return invitation;
    }
}
