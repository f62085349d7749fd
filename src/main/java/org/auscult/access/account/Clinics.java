package org.auscult.access.account;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;

/** What administrators do with clinics. Memberships are changed through {@link Accounts}. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class Clinics {

    @Inject
    private AccountStore accounts;

    @Resource
    private SessionContext context;

    /** The oldest first. */
    public List<Clinic> all() {
        return accounts.clinics().all();
    }

    public Clinic get(UUID id) {
        return accounts.clinics().find(id);
    }

    public List<Account> membersOf(Clinic clinic) {
        return accounts.clinics().membersOf(clinic);
    }

    public Clinic add(String name) {
        return locked().add(name);
    }

    /** An empty system stands for the default. */
    public void change(UUID id, String name, String mrnSystem, String fallbackEmail, int revisionSeen) {
        locked().change(id, name, mrnSystem, fallbackEmail, revisionSeen);
    }

    /** For one that was added by mistake. */
    public void remove(UUID id) {
        locked().remove(id);
    }

    private ClinicStore locked() {
        accounts.lock();
        return accounts.actingAs(context.getCallerPrincipal().getName()).clinics();
    }
}
