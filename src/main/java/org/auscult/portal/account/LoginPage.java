package org.auscult.portal.account;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.SecurityContext;
import jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import java.util.regex.Pattern;
import org.auscult.portal.Pages;

@Named
@RequestScoped
public class LoginPage {

    /** Only a page of this portal, so that a crafted link cannot lead elsewhere after the login. */
    private static final Pattern OWN_PAGE = Pattern.compile("/[a-z]+(/[a-z-]+)+(\\?[\\w=&-]*)?");

    @Inject
    private SecurityContext security;

    private String username = "";
    private String password = "";
    private String next = Pages.parameter("next").orElse("");

    public void logIn() {
        var credential = new UsernamePasswordCredential(username, password);
        AuthenticationStatus status = security.authenticate(
                Pages.request(),
                Pages.response(),
                AuthenticationParameters.withParams().credential(credential));
        if (status == AuthenticationStatus.SUCCESS) {
            Pages.redirect(OWN_PAGE.matcher(next).matches() ? next : "/");
        } else {
            Pages.showError("The user name or password is wrong.");
        }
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

    public String getNext() {
        return next;
    }

    public void setNext(String next) {
        this.next = next;
    }
}
