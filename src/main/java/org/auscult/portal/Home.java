package org.auscult.portal;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.auscult.access.Roles;
import org.auscult.clinic.question.Questions;

/** Sends each role to its start page. */
@WebServlet("/home")
public class Home extends HttpServlet {

    private static final long serialVersionUID = 1L;

    @Inject
    private transient Questions questions;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        response.setStatus(HttpServletResponse.SC_SEE_OTHER);
        response.setHeader("Location", pageFor(request));
    }

    private String pageFor(HttpServletRequest request) {
        if (request.isUserInRole(Roles.NURSE) || request.isUserInRole(Roles.PHYSICIAN)) {
            return "/physician/worklist";
        }
        if (request.isUserInRole(Roles.SPECIALIST)) {
            return questions.countOpen() > 0 ? "/specialist/questions" : "/specialist/queue";
        }
        return "/admin/accounts";
    }
}
