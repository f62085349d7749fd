package org.auscult.portal.account;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.auscult.access.account.Logins;
import org.auscult.access.session.Sessions;

/** Not a Faces action, so that it works from a page whose view has expired. The check of the origin guards it. */
@WebServlet("/logout")
public class Logout extends HttpServlet {

    private static final long serialVersionUID = 1L;

    @Inject
    private transient Logins logins;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Sessions.of(request).ifPresent(logins::logOut);
        request.getSession().invalidate();
        response.sendRedirect("/login");
    }
}
