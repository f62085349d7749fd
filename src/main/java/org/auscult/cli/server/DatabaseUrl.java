package org.auscult.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auscult.base.Setting;
import org.postgresql.Driver;

/** Reads {@code AUSCULT_DB_URL}, which may be written for JDBC or as other PostgreSQL clients take it. */
final class DatabaseUrl {

    static final String VARIABLE = Setting.AUSCULT_DB_URL.name();
    private static final Setting PASSWORD_FILE = Setting.AUSCULT_DB_PASSWORD_FILE;

    private static final Pattern LIBPQ =
            Pattern.compile("postgres(?:ql)?://(?:(?<user>[^:@/]+)(?::(?<password>[^/]*))?@)?(?<rest>[^@]+)");

    private DatabaseUrl() {}

    /** A JDBC address with the password in it, or empty if the embedded database is wanted. */
    static Optional<String> from(Map<String, String> environment) throws LaunchException {
        String url = Setting.AUSCULT_DB_URL.in(environment).orElse("");
        String passwordFile = PASSWORD_FILE.in(environment).orElse("");
        if (passwordFile.isEmpty()) {
            return url.isEmpty() ? Optional.empty() : Optional.of(toJdbc(url));
        }
        if (url.isEmpty()) {
            throw new LaunchException(PASSWORD_FILE + " is set, but " + VARIABLE + " is not.");
        }
        // Of two passwords, the driver takes the later.
        return Optional.of(with(toJdbc(url), "password", URLEncoder.encode(passwordIn(Path.of(passwordFile)), UTF_8)));
    }

    private static String passwordIn(Path file) throws LaunchException {
        try {
            return Files.readString(file)
                    .lines()
                    .findFirst()
                    .filter(line -> !line.isEmpty())
                    .orElseThrow(() -> new LaunchException(PASSWORD_FILE + " names " + file + ", which is empty."));
        } catch (IOException e) {
            throw new LaunchException(PASSWORD_FILE + " names a file that cannot be read: " + e, e);
        }
    }

    static String toJdbc(String url) throws LaunchException {
        Matcher parts = LIBPQ.matcher(url);
        String jdbc = url;
        if (parts.matches()) {
            jdbc = "jdbc:postgresql://" + parts.group("rest");
            for (String name : List.of("user", "password")) {
                if (parts.group(name) != null) {
                    // The driver would read a plus as a space.
                    jdbc = with(
                            jdbc, name, parts.group(name).replace("+", "%2B").replace("&", "%26"));
                }
            }
        }
        if (!new Driver().acceptsURL(jdbc)) {
            throw new LaunchException(VARIABLE + " must look like postgresql://USER:PASSWORD@HOST:PORT/DATABASE,"
                    + " with the characters % / @ of a password percent-encoded.");
        }
        // Payara would read a dollar sign as the start of a variable.
        return jdbc.replace("$", "%24");
    }

    static String with(String url, String name, String value) {
        return url + (url.contains("?") ? "&" : "?") + name + "=" + value;
    }
}
