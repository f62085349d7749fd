package org.auscult.base;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code where} clause of a filter. Only its shape depends on what was typed. */
public final class Conditions {

    private static final Pattern PARAMETER = Pattern.compile(":(\\w+)");

    private final StringJoiner clause = new StringJoiner(" and ", " where ", " ").setEmptyValue(" ");
    private final Map<String, Object> parameters = new HashMap<>();

    public Conditions and(String condition) {
        clause.add(condition);
        return this;
    }

    /** Adds a condition with one named parameter, unless the value is null or empty. */
    public Conditions and(String condition, @Nullable Object value) {
        if (value == null || value.equals("")) {
            return this;
        }
        parameters.put(
                PARAMETER.matcher(condition).results().findFirst().orElseThrow().group(1), value);
        return and(condition);
    }

    /** Binds a further parameter of a condition. */
    public Conditions with(String name, Object value) {
        parameters.put(name, value);
        return this;
    }

    /** Limits a time to whole days in the server's time zone, both included. */
    public Conditions andBetween(String time, @Nullable LocalDate firstDay, @Nullable LocalDate lastDay) {
        return and(time + " >= :since", firstDay == null ? null : Times.startOf(firstDay))
                .and(time + " < :until", lastDay == null ? null : Times.startOf(lastDay.plusDays(1)));
    }

    public String clause() {
        return clause.toString();
    }

    public Map<String, Object> parameters() {
        return parameters;
    }
}
