package org.auscult.exchange.notification;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.Optional;
import org.auscult.access.account.EmailAddresses;
import org.auscult.base.Setting;
import org.jspecify.annotations.Nullable;

/** What the environment says about notifications. A channel that is not set up is null. */
public record NotificationSettings(
        @Nullable MailServer mail, @Nullable Webhook webhook) {

    /** Its address has the scheme smtp or smtps, and the user name if there is one. */
    public record MailServer(URI address, String password, String from) {}

    public record Webhook(URI address, String secret) {}

    public static NotificationSettings current() {
        return from(Setting.environment());
    }

    /** Refuses a wrong variable by its name. */
    public static NotificationSettings from(Map<String, String> environment) {
        return new NotificationSettings(
                address(
                                Setting.AUSCULT_SMTP_URL,
                                environment,
                                "smtps?://([^:@/]+@)?[^@/]+/?",
                                "smtp://USER@HOST:PORT or smtps://USER@HOST:PORT, without the password")
                        .map(address -> mailServer(address, environment))
                        .orElse(null),
                address(
                                Setting.AUSCULT_WEBHOOK_URL,
                                environment,
                                "https?://[^@/]+(/.*)?",
                                "an http or https address without a user name")
                        .map(address -> new Webhook(
                                address, required(Setting.AUSCULT_WEBHOOK_SECRET, environment, "a webhook")))
                        .orElse(null));
    }

    private static MailServer mailServer(URI address, Map<String, String> environment) {
        String from = required(Setting.AUSCULT_MAIL_FROM, environment, "a mail server");
        if (!EmailAddresses.isPlain(from)) {
            throw Setting.AUSCULT_MAIL_FROM.refusal("must be one e-mail address, such as auscult@clinic.example.");
        }
        return new MailServer(
                address,
                address.getUserInfo() == null
                        ? ""
                        : required(Setting.AUSCULT_SMTP_PASSWORD, environment, "a user name"),
                from);
    }

    private static String required(Setting setting, Map<String, String> environment, String with) {
        return setting.in(environment).orElseThrow(() -> setting.refusal("must be set together with " + with + "."));
    }

    /** The refusal leaves out the value, which may hold a secret. */
    private static Optional<URI> address(
            Setting setting, Map<String, String> environment, String pattern, String form) {
        return setting.in(environment).map(text -> {
            try {
                var address = new URI(text);
                if (address.getHost() != null && address.getPort() <= 65_535 && text.matches(pattern)) {
                    return address;
                }
            } catch (URISyntaxException e) {
                // It is refused below.
            }
            throw setting.refusal("must be " + form + ".");
        });
    }
}
