package org.auscult.access.account;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.auscult.access.Roles;

/** Whoever made the current request. */
@Stateless
@RolesAllowed({Roles.PHYSICIAN, Roles.SPECIALIST, Roles.ADMIN})
public class Caller {

    @PersistenceContext
    private EntityManager entities;

    @Resource
    private SessionContext context;

    public Account account() {
        return new AccountStore(entities)
                .named(context.getCallerPrincipal().getName())
                .orElseThrow();
    }
}
