package org.auscult.bench.portal;

import static java.net.URLEncoder.encode;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Fills in the login page for a client that has no browser. */
public final class LoginForm {
    public static final String CONTENT_TYPE = "application/x-www-form-urlencoded";

    private static final Pattern FIELD =
            Pattern.compile("<(?:input|button)[^>]* name=\"([^\"]+)\"(?:[^>]* value=\"([^\"]*)\")?");

    private LoginForm() {}

    /** The body to post back to the page. */
    public static String filled(String page, String username, String password) {
        Map<String, String> typed = Map.of("login:username", username, "login:password", password);
        return FIELD.matcher(page)
                .results()
                .map(field -> encode(field.group(1), UTF_8) + "="
                        + encode(typed.getOrDefault(field.group(1), Objects.toString(field.group(2), "")), UTF_8))
                .collect(Collectors.joining("&"));
    }
}
