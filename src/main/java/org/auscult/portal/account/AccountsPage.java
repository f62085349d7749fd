package org.auscult.portal.account;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Accounts;
import org.auscult.access.account.Clinic;
import org.auscult.access.account.Clinics;
import org.auscult.access.account.Invitation;
import org.auscult.base.RefusedException;
import org.auscult.portal.Pages;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class AccountsPage {

    @Inject
    private Accounts accounts;

    @Inject
    private Clinics clinics;

    private List<Account> all;
    private List<Account> lockedOut;
    private List<Clinic> allClinics;
    private boolean secondFactorRequiredOfAll;
    private String username = "";
    private String fullName = "";
    private Role role = Role.PHYSICIAN;
    private @Nullable UUID clinic;
    private @Nullable String invited;
    private @Nullable URI link;

    @PostConstruct
    void load() {
        all = accounts.all();
        lockedOut = accounts.lockedOut();
        allClinics = clinics.all();
        secondFactorRequiredOfAll = accounts.isSecondFactorRequiredOfAll();
    }

    public void add() {
        Pages.attempt(() -> {
            var account = new Account(username, fullName, Set.of(role));
            link = Pages.address(Invitation.path(accounts.add(account, chosenClinic())));
            invited = account.getFullName();
            username = "";
            fullName = "";
            load();
        });
    }

    private UUID chosenClinic() {
        if (clinic == null && allClinics.size() > 1) {
            throw RefusedException.invalid("Choose the account's clinic.");
        }
        return requireNonNullElse(clinic, Clinic.FIRST);
    }

    public void requireSecondFactorOfAll(boolean required) {
        accounts.requireSecondFactorOfAll(required);
        Pages.redirect("/admin/accounts");
    }

    public boolean isSecondFactorRequiredOfAll() {
        return secondFactorRequiredOfAll;
    }

    public List<Account> getAll() {
        return all;
    }

    public @Nullable String getInvited() {
        return invited;
    }

    public @Nullable URI getLink() {
        return link;
    }

    public String getUsername() {
        return username;
    }

    public void setUsername(String username) {
        this.username = username;
    }

    public String getFullName() {
        return fullName;
    }

    public void setFullName(String fullName) {
        this.fullName = fullName;
    }

    public Role getRole() {
        return role;
    }

    public void setRole(Role role) {
        this.role = role;
    }

    public List<Account> getLockedOut() {
        return lockedOut;
    }

    public List<Clinic> getAllClinics() {
        return allClinics;
    }

    public @Nullable UUID getClinic() {
        return clinic;
    }

    public void setClinic(@Nullable UUID clinic) {
        this.clinic = clinic;
    }
}
