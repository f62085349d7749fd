package org.auscult.base;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The spelling of enum constants in addresses, JSON and commands: {@code POSTERIOR_LEFT} is {@code posterior-left}. */
public final class Slugs {

    private Slugs() {}

    public static String of(Enum<?> constant) {
        return ofName(constant.name());
    }

    public static String ofName(String constantName) {
        return constantName.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> Optional<E> find(Class<E> type, String slug) {
        return EnumSet.allOf(type).stream()
                .filter(constant -> of(constant).equalsIgnoreCase(slug))
                .findFirst();
    }

    /** Refuses an unknown slug, and lists the known ones. */
    public static <E extends Enum<E>> E parse(Class<E> type, String slug, String what) {
        return find(type, slug)
                .orElseThrow(() -> RefusedException.invalid(
                        "The " + what + " " + Text.quoted(slug) + " is unknown. Use one of " + all(type) + "."));
    }

    public static <E extends Enum<E>> String all(Class<E> type) {
        return EnumSet.allOf(type).stream().map(Slugs::of).collect(Collectors.joining(", "));
    }
}
