package org.auscult.portal.account;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.net.URI;
import java.util.List;
import java.util.Set;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Accounts;
import org.auscult.access.account.Invitation;
import org.auscult.portal.Pages;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class AccountsPage {

    @Inject
    private Accounts accounts;

    private List<Account> all;
    private boolean secondFactorRequiredOfAll;
    private String username = "";
    private String fullName = "";
    private Role role = Role.PHYSICIAN;
    private @Nullable String invited;
    private @Nullable URI link;

    @PostConstruct
    void load() {
        all = accounts.all();
        secondFactorRequiredOfAll = accounts.isSecondFactorRequiredOfAll();
    }

    public void add() {
        Pages.attempt(() -> {
            var account = new Account(username, fullName, Set.of(role));
            link = Pages.address(Invitation.path(accounts.add(account)));
            invited = account.getFullName();
            username = "";
            fullName = "";
            load();
        });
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
}
