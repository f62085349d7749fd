package org.auscult.access.session;

import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.SessionCookieConfig;
import jakarta.servlet.annotation.WebListener;
import org.auscult.access.AccessSettings;

/** Keeps the session's cookie off plain connections, once the portal's public address is HTTPS. */
@WebListener
public class SessionCookie implements ServletContextListener {

    @Override
    public void contextInitialized(ServletContextEvent start) {
        if (AccessSettings.current().site().isHttps()) {
            SessionCookieConfig cookie = start.getServletContext().getSessionCookieConfig();
            // Browsers let no other host set a cookie with this prefix.
            cookie.setName("__Host-session");
            cookie.setSecure(true);
        }
    }
}
