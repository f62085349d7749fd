package org.auscult.portal.admin;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.auscult.access.Account;
import org.auscult.access.Accounts;
import org.auscult.access.Invitation;
import org.auscult.access.Role;
import org.auscult.portal.Pages;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class AccountsPage {

    @Inject
    private Accounts accounts;

    private List<Account> all;
    private String username = "";
    private String fullName = "";
    private Role role = Role.PHYSICIAN;
    private @Nullable String invited;
    private @Nullable String link;

    @PostConstruct
    void load() {
        all = accounts.all();
    }

    public void add() {
        Pages.attempt(() -> {
            var account = new Account(username, fullName, Set.of(role));
            show(account, accounts.add(account));
            username = "";
            fullName = "";
            load();
        });
    }

    public void inviteAgain() {
        UUID id = Pages.id();
        String secret = accounts.inviteAgain(id);
        all.stream().filter(account -> account.getId().equals(id)).forEach(account -> show(account, secret));
    }

    private void show(Account account, String secret) {
        invited = account.getFullName();
        link = URI.create(Pages.request().getRequestURL().toString())
                .resolve(Invitation.path(secret))
                .toString();
    }

    public List<Account> getAll() {
        return all;
    }

    public @Nullable String getInvited() {
        return invited;
    }

    public @Nullable String getLink() {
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
