package org.auscult.container;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.SecurityContext;
import jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.auscult.access.account.LoginStep;
import org.auscult.access.account.Logins;

/** Logs the test's own request in through the portal's real mechanism. */
@WebFilter("/ArquillianServletRunnerEE9")
public class Login extends HttpFilter {

    static final String PASSWORD = "a password for the test";

    private static final long serialVersionUID = 1L;
    private static final ThreadLocal<HttpServletRequest> REQUEST = new ThreadLocal<>();
    private static final ThreadLocal<HttpServletResponse> RESPONSE = new ThreadLocal<>();

    static AuthenticationStatus as(String username, SecurityContext security) {
        var admitted = (LoginStep.Admitted)
                CDI.current().select(Logins.class).get().byPassword(username, PASSWORD, "127.0.0.1");
        return security.authenticate(
                REQUEST.get(),
                RESPONSE.get(),
                AuthenticationParameters.withParams().credential(admitted));
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        REQUEST.set(request);
        RESPONSE.set(response);
        chain.doFilter(request, response);
    }
}
