package org.auscult.portal;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

@WebFilter("/*")
public class ResponseHeaders extends HttpFilter {

    private static final long serialVersionUID = 1L;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "same-origin");
        String path = request.getRequestURI();
        if (!path.startsWith("/jakarta.faces.resource/")) {
            // Patient data is never kept; scripts are kept, but checked, so that an upgrade takes hold at once.
            response.setHeader("Cache-Control", path.startsWith("/resources/") ? "no-cache" : "no-store");
        }
        chain.doFilter(request, response);
    }
}
