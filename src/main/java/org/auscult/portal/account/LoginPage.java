package org.auscult.portal.account;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.security.enterprise.SecurityContext;
import jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters;
import java.util.regex.Pattern;
import org.auscult.access.account.Enrolment;
import org.auscult.access.account.LoginRefusedException;
import org.auscult.access.account.LoginStep;
import org.auscult.access.account.Logins;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;

/** It keeps nothing in its view, so a page that was left open still works. */
@Named
@RequestScoped
public class LoginPage {

    /** Only a page of this portal, so that a crafted link cannot lead elsewhere after the login. */
    private static final Pattern OWN_PAGE = Pattern.compile("/[a-z]+(/[a-z-]+)++(\\?[\\w=&%.+-]*)?");

    @Inject
    private SecurityContext security;

    @Inject
    private Logins logins;

    @Inject
    private SingleSignOn singleSignOn;

    @Inject
    private UnfinishedLogin unfinished;

    private String username = "";
    private String password = "";
    private String code = "";
    private String next = Pages.parameter("next").orElse("");

    /** Faces reads a form only if it is rendered. */
    private boolean awaitingCode = Pages.parameter("second").isPresent();

    private @Nullable Enrolment enrolment;

    @ViewAction
    public void open() {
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
        awaitingCode = false;
        Pages.attempt(() -> {
            LoginStep step = unfinished.take().orElseThrow(LoginStep::ended);
            try {
                reach(logins.byCode(step, code, LoginForms.client()));
            } catch (LoginRefusedException wrong) {
                wrong.errors().forEach(Pages::showError);
                awaitCode(step);
            }
        });
        code = "";
    }

    private void awaitCode(LoginStep step) {
        unfinished.hold(step);
        awaitingCode = true;
        enrolment = step instanceof LoginStep.NeedsEnrolment enrolling ? enrolling.enrolment() : null;
    }

    private void reach(LoginStep reached) {
        if (!(reached instanceof LoginStep.Admitted admitted)) {
            awaitCode(reached);
            Pages.request().changeSessionId();
            return;
        }
        security.authenticate(
                Pages.request(),
                Pages.response(),
                AuthenticationParameters.withParams().credential(admitted));
        Pages.redirect(OWN_PAGE.matcher(next).matches() ? next : "/");
    }

    public boolean isAwaitingCode() {
        return awaitingCode;
    }

    public @Nullable Enrolment getEnrolment() {
        return enrolment;
    }

    public String getNext() {
        return next;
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
