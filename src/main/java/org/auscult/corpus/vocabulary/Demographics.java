package org.auscult.corpus.vocabulary;

import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a person's sex and age from text. */
public final class Demographics {

    public static final String FEMALE = "female";
    public static final String MALE = "male";

    private Demographics() {}

    public static @Nullable String sex(String text) {
        return switch (Words.slug(text)) {
            case "f", "female", "woman", "girl" -> FEMALE;
            case "m", "male", "man", "boy" -> MALE;
            default -> null;
        };
    }

    public static @Nullable Double age(String text) {
        return Numbers.parse(Words.trim(text))
                .filter(years -> years >= 0 && years <= 125)
                .orElse(null);
    }
}
