package org.auscult.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Lets an option name a constant as the docs do: {@code log-mel} for {@code LOG_MEL}. */
final class Slugs {

    private Slugs() {}

    static <E extends Enum<E>> void register(CommandLine commandLine, Class<E> type) {
        List<String> slugs = Arrays.stream(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        commandLine.registerConverter(type, text -> {
            int index = slugs.indexOf(text.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new TypeConversionException("expected one of " + slugs + " but was '" + text + "'");
            }
            return type.getEnumConstants()[index];
        });
    }
}
