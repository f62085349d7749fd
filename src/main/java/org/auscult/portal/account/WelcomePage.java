package org.auscult.portal.account;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Set;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Invitation;
import org.auscult.access.account.Invitations;
import org.auscult.access.secret.NewPassword;
import org.auscult.base.Inputs;
import org.auscult.portal.Pages;
import org.jspecify.annotations.Nullable;

/**
 * Where a one-time link leads: to set up the first administrator, or to choose an account's password. It keeps nothing in its view, so
 * it works for as long as the link does.
 */
@Named
@RequestScoped
public class WelcomePage {

    @Inject
    private Invitations invitations;

    @Inject
    private SingleSignOn singleSignOn;

    private String code = "";
    private @Nullable Invitation invitation;
    private String username = "";
    private String fullName = "";
    private boolean physician = true;
    private String password = "";
    private String repeated = "";

    @PostConstruct
    void load() {
        code = Pages.parameter("code").orElse("");
        invitation = invitations.find(code).orElse(null);
    }

    public void accept() {
        if (Pages.attempt(this::useLink)) {
            Pages.announce("Your account is ready. Log in with your new password.");
            Pages.redirect("/login");
        }
        password = "";
        repeated = "";
    }

    public void useSingleSignOn() {
        Pages.attempt(() -> singleSignOn.leave("/", code));
    }

    private void useLink() {
        Account owner = invitation == null ? null : invitation.getAccount();
        if (owner == null) {
            Inputs.requireAll(
                    this::administrator, new NewPassword(password, repeated, username + " " + fullName)::checked);
            invitations.setUpAdministrator(code, administrator(), password);
        } else {
            invitations.choosePassword(
                    code, owner.newPassword(password, repeated).checked());
        }
    }

    private Account administrator() {
        return new Account(username, fullName, physician ? Set.of(Role.ADMIN, Role.PHYSICIAN) : Set.of(Role.ADMIN));
    }

    public String getCode() {
        return code;
    }

    public boolean isSetup() {
        return invitation != null && invitation.getAccount() == null;
    }

    public @Nullable Invitation getInvitation() {
        return invitation;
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

    public boolean isPhysician() {
        return physician;
    }

    public void setPhysician(boolean physician) {
        this.physician = physician;
    }

    public String getPassword() {
        return password;
    }

    public void setPassword(String password) {
        this.password = password;
    }

    public String getRepeated() {
        return repeated;
    }

    public void setRepeated(String repeated) {
        this.repeated = repeated;
    }
}
