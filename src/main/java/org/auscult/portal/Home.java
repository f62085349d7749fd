package org.auscult.portal;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.auscult.access.Roles;

/** Sends each role to the page that it comes for. */
@WebServlet("/home")
public class Home extends HttpServlet {

    private static final long serialVersionUID = 1L;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        response.setHeader("Location", pageFor(request));
    }

    private static String pageFor(HttpServletRequest request) {
        if (request.isUserInRole(Roles.PHYSICIAN)) {
            return "/physician/worklist";
        }
        return request.isUserInRole(Roles.SPECIALIST) ? "/specialist/questions" : "/admin/accounts";
    }
}
