package org.auscult.access.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.access.AccessSettings;
import org.auscult.access.account.LoginStep;
import org.auscult.access.secret.Secrets;

/** Ties a login to a browser. Payara's session ids have only 56 random bits, so a second cookie holds a proper secret. */
public final class Sessions {

    private static final String LOGIN = "auscult.login";

    private record Held(LoginStep.Admitted admitted, String secret) implements Serializable {

        boolean isProvedBy(Cookie cookie) {
            return cookie.getName().equals(cookieName())
                    && MessageDigest.isEqual(cookie.getValue().getBytes(UTF_8), secret.getBytes(UTF_8));
        }
    }

    private Sessions() {}

    /** The login may have ended since. */
    public static Optional<LoginStep.Admitted> of(HttpServletRequest request) {
        return heldBy(request)
                .filter(held -> Stream.ofNullable(request.getCookies())
                        .flatMap(Stream::of)
                        .anyMatch(held::isProvedBy))
                .map(Held::admitted);
    }

    private static Optional<Held> heldBy(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        return session != null && session.getAttribute(LOGIN) instanceof Held held
                ? Optional.of(held)
                : Optional.empty();
    }

    /** Someone who logs in again keeps the pages that they have open. Nobody else inherits them. */
    static void begin(HttpServletRequest request, HttpServletResponse response, LoginStep.Admitted admitted) {
        if (heldBy(request)
                .filter(earlier -> !earlier.admitted().account().equals(admitted.account()))
                .isPresent()) {
            request.getSession().invalidate();
        }
        var held = new Held(admitted, Secrets.generate());
        HttpSession session = request.getSession();
        request.changeSessionId();
        session.setAttribute(LOGIN, held);
        session.setMaxInactiveInterval(
                (int) AccessSettings.current().longestIdle().plusMinutes(30).toSeconds());
        response.addCookie(cookieWith(held.secret()));
    }

    private static Cookie cookieWith(String secret) {
        var cookie = new Cookie(cookieName(), secret);
        cookie.setPath("/");
        cookie.setHttpOnly(true);
        cookie.setSecure(AccessSettings.current().site().isHttps());
        return cookie;
    }

    private static String cookieName() {
        return AccessSettings.current().site().isHttps() ? "__Host-login" : "login";
    }

    public static String clientOf(HttpServletRequest request) {
        return AccessSettings.current().proxies().clientOf(request);
    }
}
