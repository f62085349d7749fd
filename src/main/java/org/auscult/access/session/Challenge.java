package org.auscult.access.session;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.auscult.access.web.PlainResponses;
import org.auscult.base.Problem;

/** Asks an unknown caller to log in, in the form that the caller understands. */
final class Challenge {

    private Challenge() {}

    static boolean isApi(HttpServletRequest request) {
        return PlainResponses.isApi(request.getRequestURI());
    }

    static void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (isApi(request)) {
            response.setHeader("WWW-Authenticate", "Bearer");
            PlainResponses.problem(
                    response,
                    new Problem(
                            401,
                            "Unauthorized",
                            "Log in, or send a valid token as Authorization: Bearer TOKEN. A token ends when it expires or is revoked."));
        } else if (PlainResponses.isAjax(request)) {
            PlainResponses.redirectAjax(response, "/login" + returnFromAjax(request));
        } else {
            response.setStatus(HttpServletResponse.SC_SEE_OTHER);
            response.setHeader("Location", "/login" + returnTo(request));
        }
    }

    /** A form posts to its page's address without the query, which only the referrer has. */
    private static String returnFromAjax(HttpServletRequest request) {
        String page = requireNonNullElse(request.getHeader("Referer"), "").replaceFirst("^https?://[^/]*", "");
        String next = "?next=" + URLEncoder.encode(page, StandardCharsets.UTF_8);
        return request.getHeader(Authentication.USER_ACTIVE) == null ? next : next + "&amp;interrupted=true";
    }

    private static String returnTo(HttpServletRequest request) {
        String page =
                request.getRequestURI() + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
        return page.equals("/") ? "" : "?next=" + URLEncoder.encode(page, StandardCharsets.UTF_8);
    }
}
