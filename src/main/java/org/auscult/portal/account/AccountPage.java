package org.auscult.portal.account;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.net.URI;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.auscult.access.Role;
import org.auscult.access.account.AccountChange;
import org.auscult.access.account.AccountStatus;
import org.auscult.access.account.Accounts;
import org.auscult.access.account.Clinic;
import org.auscult.access.account.Clinics;
import org.auscult.access.account.Invitation;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class AccountPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private Accounts accounts;

    @Inject
    private Clinics clinics;

    private final Map<UUID, Boolean> memberships = new HashMap<>();
    private final EnumMap<Role, Boolean> roles = new EnumMap<>(Role.class);
    private AccountStatus status;
    private List<Clinic> allClinics;
    private String fullName = "";
    private String email = "";
    private boolean secondFactorRequired;
    private @Nullable URI link;

    @ViewAction
    public void open() {
        status = accounts.status(Pages.id());
        EnumSet.allOf(Role.class)
                .forEach(role -> roles.put(role, status.account().getRoles().contains(role)));
        allClinics = clinics.all();
        allClinics.forEach(clinic ->
                memberships.put(clinic.getId(), status.account().getClinics().contains(clinic)));
        fullName = status.account().getFullName();
        email = status.account().getEmail();
        secondFactorRequired = status.account().isSecondFactorRequired();
    }

    public void save() {
        var change = new AccountChange(
                fullName,
                email,
                ticked(roles),
                ticked(memberships),
                secondFactorRequired,
                status.account().getRevision());
        finish(id -> accounts.change(id, change), "The account is saved.");
    }

    private static <T> Set<T> ticked(Map<T, Boolean> boxes) {
        return boxes.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    public void inviteAgain() {
        Pages.attempt(() -> link = Pages.address(Invitation.path(accounts.inviteAgain(id()))));
    }

    public void disable() {
        finish(accounts::disable, "The account is disabled. Its logins, tokens and links have ended.");
    }

    public void enable() {
        finish(accounts::enable, "The account is enabled.");
    }

    public void unlock() {
        finish(accounts::unlock, "The wrong attempts are forgotten.");
    }

    public void resetSecondFactor() {
        finish(accounts::resetSecondFactor, "The second factor is removed." + LoginForms.tokensLeft(status));
    }

    public void disconnectSingleSignOn() {
        finish(accounts::disconnectSingleSignOn, "Single sign-on is disconnected.");
    }

    public void endLogins() {
        finish(accounts::endLogins, "The account's logins have ended.");
    }

    public void revokeToken(UUID token) {
        finish(id -> accounts.revokeToken(id, token), "The token is revoked.");
    }

    public void revokeTokens() {
        finish(accounts::revokeTokens, "The account's tokens are revoked.");
    }

    private void finish(Consumer<UUID> change, String message) {
        if (Pages.attempt(() -> change.accept(id()))) {
            Pages.announce(message);
            Pages.redirect("/admin/account?id=" + id());
        }
    }

    private UUID id() {
        return status.account().getId();
    }

    public AccountStatus getStatus() {
        return status;
    }

    public Map<Role, Boolean> getRoles() {
        return roles;
    }

    public @Nullable URI getLink() {
        return link;
    }

    public boolean isSecondFactorRequired() {
        return secondFactorRequired;
    }

    public void setSecondFactorRequired(boolean secondFactorRequired) {
        this.secondFactorRequired = secondFactorRequired;
    }

    public List<Clinic> getAllClinics() {
        return allClinics;
    }

    public Map<UUID, Boolean> getMemberships() {
        return memberships;
    }

    public String getFullName() {
        return fullName;
    }

    public void setFullName(String fullName) {
        this.fullName = fullName;
    }

    public String getEmail() {
        return email;
    }

    public void setEmail(String email) {
        this.email = email;
    }
}
