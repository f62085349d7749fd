package org.auscult.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.auscult.base.Problem;

/** Asks an unknown caller to log in, in the form that the caller understands. */
final class Challenge {

    private Challenge() {}

    static boolean isApi(HttpServletRequest request) {
        return request.getRequestURI().startsWith("/api/");
    }

    static void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (isApi(request)) {
            var problem =
                    new Problem(401, "Unauthorized", "Log in, or send a valid token as Authorization: Bearer TOKEN.");
            response.setStatus(problem.status());
            response.setHeader("WWW-Authenticate", "Bearer");
            write(response, Problem.MEDIA_TYPE, problem.toJson());
        } else if ("partial/ajax".equals(request.getHeader("Faces-Request"))) {
            write(response, "text/xml", "<partial-response><redirect url=\"/login\"/></partial-response>");
        } else {
            response.setStatus(HttpServletResponse.SC_SEE_OTHER);
            response.setHeader("Location", "/login" + returnTo(request));
        }
    }

    private static String returnTo(HttpServletRequest request) {
        String page =
                request.getRequestURI() + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
        return page.equals("/") ? "" : "?next=" + URLEncoder.encode(page, StandardCharsets.UTF_8);
    }

    private static void write(HttpServletResponse response, String type, String body) throws IOException {
        response.setContentType(type);
        response.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
    }
}
