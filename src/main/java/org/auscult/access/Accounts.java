package org.auscult.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.UUID;
import org.auscult.base.RefusedException;

/** What administrators do with accounts. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class Accounts {

    @PersistenceContext
    private EntityManager entities;

    public List<Account> all() {
        return new AccountBook(entities).all();
    }

    /** Returns the secret of the link with which the new user chooses a password. */
    public String add(Account account) {
        var book = new AccountBook(entities);
        return book.invite(book.add(account));
    }

    /** Returns the secret of a new link, for someone who lost theirs or forgot their password. */
    public String inviteAgain(UUID accountId) {
        return new AccountBook(entities)
                .invite(RefusedException.unlessFound(entities.find(Account.class, accountId), "account"));
    }
}
