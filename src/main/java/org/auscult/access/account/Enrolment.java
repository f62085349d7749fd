package org.auscult.access.account;

import java.io.Serializable;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.auscult.access.secret.Totp;

/** A secret for an authenticator app, which counts once the app has answered with a code. */
public record Enrolment(String username, String secret) implements Serializable {

    public static Enrolment of(Account account) {
        return new Enrolment(account.getUsername(), Totp.newSecret());
    }

    /** What authenticator apps expect in a QR code. */
    public String uri() {
        return "otpauth://totp/Auscult:%s?secret=%s&issuer=Auscult"
                .formatted(URLEncoder.encode(username, StandardCharsets.UTF_8), secret);
    }

    @Override
    public String toString() {
        return "Enrolment of " + username;
    }
}
