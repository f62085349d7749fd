package org.auscult.corpus.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Parses and formats decimal numbers, whatever the locale of the program that wrote them. */
public final class Numbers {

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][+-]?\\d++)?");

    private Numbers() {}

    /** A comma is a decimal mark, never a thousands separator: no time or age in these files is written with one. */
    public static Optional<Double> parse(String text) {
        return Optional.of(inAscii(text))
                .filter(DECIMAL.asMatchPredicate())
                .map(decimal -> Double.parseDouble(decimal.replace(',', '.')) + 0.0) // -0 becomes 0
                .filter(Double::isFinite);
    }

    /** East Asian keyboards type full-width digits and signs, and word processors a minus sign of their own. */
    private static String inAscii(String text) {
        char[] letters = text.replace('−', '-').toCharArray();
        for (int index = 0; index < letters.length; index++) {
            if (letters[index] >= '＋' && letters[index] <= '９') {
                letters[index] = (char) (letters[index] - '０' + '0');
            }
        }
        return new String(letters);
    }

    /** The shortest decimal that reads back as the same value, without an exponent. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
