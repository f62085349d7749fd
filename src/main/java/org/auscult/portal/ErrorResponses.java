package org.auscult.portal;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import org.auscult.access.web.PlainResponses;
import org.auscult.base.Problem;
import org.jspecify.annotations.Nullable;

/** Gives an error that the container raised the form that its caller understands, and none of its cause. */
@WebFilter(value = "/errors/*", dispatcherTypes = DispatcherType.ERROR)
public class ErrorResponses extends HttpFilter {

    private static final long serialVersionUID = 1L;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String path
                && PlainResponses.isApi(path)) {
            PlainResponses.problem(response, problemOf(response.getStatus()));
        } else if (PlainResponses.isAjax(request)) {
            PlainResponses.redirectAjax(response, request.getServletPath());
        } else {
            chain.doFilter(new PlainGet(request), response);
        }
    }

    private static Problem problemOf(int code) {
        Response.Status status = Response.Status.fromStatusCode(code);
        return new Problem(
                code, status == null ? "Error" : status.getReasonPhrase(), "The request was not carried out.");
    }

    /** Faces would take the failed request's method and form for the error page's own, and fail again. */
    private static final class PlainGet extends HttpServletRequestWrapper {

        PlainGet(HttpServletRequest request) {
            super(request);
        }

        @Override
        public String getMethod() {
            return "GET";
        }

        @Override
        public @Nullable String getParameter(String name) {
            return null;
        }

        @Override
        public Map<String, String[]> getParameterMap() {
            return Map.of();
        }

        @Override
        public Enumeration<String> getParameterNames() {
            return Collections.emptyEnumeration();
        }
    }
}
