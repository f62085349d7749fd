package org.auscult.api.health;

import java.util.function.Function;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** What a request's headers say that it carries. */
enum Body {
    NONE,
    /** JSON, or a page's form. */
    FIELDS,
    FILE;

    static Body of(Function<String, @Nullable String> headers) {
        if (NumberUtils.toLong(headers.apply("Content-Length")) <= 0 && headers.apply("Transfer-Encoding") == null) {
            return NONE;
        }
        String type = String.valueOf(headers.apply("Content-Type"));
        return type.startsWith("application/json") || type.startsWith("application/x-www-form-urlencoded")
                ? FIELDS
                : FILE;
    }
}
