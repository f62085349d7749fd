package org.auscult.access.account;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import org.auscult.access.Roles;

/** Whoever made the current request. */
@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN, Roles.SPECIALIST, Roles.ADMIN})
public class Caller {

    @Inject
    private AccountStore store;

    @Inject
    private Clock clock;

    @Resource
    private SessionContext context;

    public Account account() {
        return store.named(context.getCallerPrincipal().getName()).orElseThrow();
    }

    public Stamp stamp() {
        return new Stamp(account(), clock.instant());
    }
}
