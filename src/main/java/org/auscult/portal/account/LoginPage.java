package org.auscult.portal.account;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.security.enterprise.SecurityContext;
import jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters;
import java.io.Serializable;
import java.util.Objects;
import java.util.regex.Pattern;
import org.auscult.access.account.Enrolment;
import org.auscult.access.account.LoginStep;
import org.auscult.access.account.Logins;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class LoginPage implements Serializable {

    private static final long serialVersionUID = 1L;

    /** Only a page of this portal, so that a crafted link cannot lead elsewhere after the login. */
    private static final Pattern OWN_PAGE = Pattern.compile("/[a-z]+(/[a-z-]+)++(\\?[\\w=&-]*)?");

    @Inject
    private SecurityContext security;

    @Inject
    private Logins logins;

    @Inject
    private SingleSignOn singleSignOn;

    private String username = "";
    private String password = "";
    private String code = "";
    private String next = "";

    /** Null until the first factor is right. */
    private @Nullable LoginStep step;

    @ViewAction
    public void open() {
        next = Pages.parameter("next").orElse("");
        if (Pages.parameter("state").isPresent()) {
            LoginForms.attempt(() -> {
                SingleSignOn.Arrival arrival = singleSignOn.arrive();
                next = arrival.next();
                reach(arrival.step());
            });
        }
    }

    public void logIn() {
        LoginForms.attempt(() -> reach(logins.byPassword(username, password, LoginForms.client())));
        password = "";
    }

    public void useSingleSignOn() {
        Pages.attempt(() -> singleSignOn.leave(next, null));
    }

    public void answer() {
        LoginForms.attempt(() -> reach(logins.byCode(Objects.requireNonNull(step), code, LoginForms.client())));
        code = "";
    }

    private void reach(LoginStep reached) {
        if (!(reached instanceof LoginStep.Admitted admitted)) {
            step = reached;
            Pages.request().changeSessionId();
            return;
        }
        step = null;
        security.authenticate(
                Pages.request(),
                Pages.response(),
                AuthenticationParameters.withParams().credential(admitted));
        Pages.redirect(OWN_PAGE.matcher(next).matches() ? next : "/");
    }

    public boolean isAwaitingCode() {
        return step != null;
    }

    public @Nullable Enrolment getEnrolment() {
        return step instanceof LoginStep.NeedsEnrolment enrolling ? enrolling.enrolment() : null;
    }

    public String getUsername() {
        return username;
    }

    public void setUsername(String username) {
        this.username = username;
    }

    public String getPassword() {
        return password;
    }

    public void setPassword(String password) {
        this.password = password;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }
}
