package org.auscult.portal.account;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Clock;
import java.util.Objects;
import java.util.UUID;
import org.auscult.access.account.AccountStatus;
import org.auscult.access.account.ApiToken;
import org.auscult.access.account.Enrolment;
import org.auscult.access.account.OwnAccount;
import org.auscult.access.session.Sessions;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;

/** "My account". */
@Named
@ViewScoped
public class SecurityPage implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final String PATH = "/account/security";

    @Inject
    private OwnAccount own;

    @Inject
    private SingleSignOn singleSignOn;

    @Inject
    private Clock clock;

    private AccountStatus status;
    private boolean recent;
    private boolean passwordChanged;
    private String current = "";
    private String chosen = "";
    private String repeated = "";
    private @Nullable Enrolment enrolment;
    private String code = "";
    private String tokenName = "";
    private int tokenDays = ApiToken.USUAL_DAYS;
    private @Nullable String token;

    @ViewAction
    public void open() {
        status = own.status();
        recent = status.logins().stream()
                .anyMatch(login -> login.id().equals(getLogin()) && login.isRecent(clock.instant()));
    }

    public void changePassword() {
        if (passwordChanged) { // The answer was lost, and the user has pressed again.
            Pages.announce("Your password was changed by your first attempt, whose answer did not arrive.");
            Pages.redirect(PATH);
        } else {
            passwordChanged = finish(
                    () -> own.changePassword(getLogin(), current, chosen, repeated, LoginForms.client()),
                    "Your password is changed, and your other logins have ended." + LoginForms.tokensLeft(status));
        }
        current = "";
        chosen = "";
        repeated = "";
    }

    public void beginEnrolment() {
        enrolment = Enrolment.of(status.account());
    }

    public void setUpSecondFactor() {
        finish(
                () -> own.setUpSecondFactor(getLogin(), Objects.requireNonNull(enrolment), code),
                "From now on, each login asks for a code.");
        code = "";
    }

    public void removeSecondFactor() {
        finish(() -> own.removeSecondFactor(getLogin()), "Your second factor is removed.");
    }

    public void connectSingleSignOn() {
        Pages.attempt(() -> singleSignOn.leave(PATH, own.inviteSelf(getLogin())));
    }

    public void issueToken() {
        Pages.attempt(() -> {
            token = own.issueToken(getLogin(), tokenName, tokenDays);
            tokenName = "";
            open();
        });
    }

    public void revokeToken(UUID id) {
        finish(() -> own.revokeToken(id), "The token is revoked.");
    }

    public void endOtherLogins() {
        finish(() -> own.endOtherLogins(getLogin()), "Your other logins have ended.");
    }

    private static boolean finish(Runnable change, String message) {
        boolean done = LoginForms.attempt(change);
        if (done) {
            Pages.announce(message);
            Pages.redirect(PATH);
        }
        return done;
    }

    public UUID getLogin() {
        return Sessions.of(Pages.request()).orElseThrow().login();
    }

    /** As of when the page was opened, since Faces would ignore a button that has become disabled. The service checks again. */
    public boolean isRecent() {
        return recent;
    }

    public AccountStatus getStatus() {
        return status;
    }

    public @Nullable Enrolment getEnrolment() {
        return enrolment;
    }

    public @Nullable String getToken() {
        return token;
    }

    public String getCurrent() {
        return current;
    }

    public void setCurrent(String current) {
        this.current = current;
    }

    public String getChosen() {
        return chosen;
    }

    public void setChosen(String chosen) {
        this.chosen = chosen;
    }

    public String getRepeated() {
        return repeated;
    }

    public void setRepeated(String repeated) {
        this.repeated = repeated;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }

    public String getTokenName() {
        return tokenName;
    }

    public void setTokenName(String tokenName) {
        this.tokenName = tokenName;
    }

    public int getTokenDays() {
        return tokenDays;
    }

    public void setTokenDays(int tokenDays) {
        this.tokenDays = tokenDays;
    }
}
