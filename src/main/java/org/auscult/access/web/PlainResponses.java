package org.auscult.access.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.auscult.base.Problem;

/** Answers for the callers that cannot show a page: clients of the API, and the Ajax of Faces. */
public final class PlainResponses {

    private PlainResponses() {}

    public static boolean isApi(String path) {
        return path.startsWith("/api/");
    }

    public static boolean isAjax(HttpServletRequest request) {
        return "partial/ajax".equals(request.getHeader("Faces-Request"));
    }

    public static void problem(HttpServletResponse response, Problem problem) throws IOException {
        write(response, problem.status(), Problem.MEDIA_TYPE, problem.toJson());
    }

    /** A problem document for the API, and plain text for a browser when no page can be drawn. */
    public static void problemOrText(HttpServletRequest request, HttpServletResponse response, Problem problem)
            throws IOException {
        if (isApi(request.getRequestURI())) {
            problem(response, problem);
        } else {
            write(response, problem.status(), "text/plain;charset=UTF-8", problem.detail());
        }
    }

    /** The page is a path of the portal's own, and is not escaped. */
    public static void redirectAjax(HttpServletResponse response, String page) throws IOException {
        write(
                response,
                HttpServletResponse.SC_OK,
                "text/xml;charset=UTF-8",
                "<partial-response><redirect url=\"" + page + "\"/></partial-response>");
    }

    private static void write(HttpServletResponse response, int status, String type, String body) throws IOException {
        response.setStatus(status);
        response.setContentType(type);
        response.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
    }
}
