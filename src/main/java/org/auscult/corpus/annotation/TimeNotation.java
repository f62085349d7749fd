package org.auscult.corpus.annotation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Place;

/** Times as label files write them: a number, or a clock time such as {@code 01:02.5} or {@code 00:01:02,500}. */
final class TimeNotation {

    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,4}):)?(\\d{1,4}):([0-5]\\d(?:[.,]\\d++)?)");

    private TimeNotation() {}

    static boolean isTime(String text) {
        return isClock(text) || Numbers.parse(text).isPresent();
    }

    static boolean isClock(String text) {
        return CLOCK.matcher(text).matches();
    }

    static double seconds(Place place, String text, String meaning) throws MalformedFileException {
        return seconds(place, text, meaning, 1);
    }

    /** A plain number is divided by the units in a second, which are 1,000 for milliseconds. */
    static double seconds(Place place, String text, String meaning, double unitsPerSecond)
            throws MalformedFileException {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return place.number(text, meaning) / unitsPerSecond;
        }
        int hours = Optional.ofNullable(clock.group(1)).map(Integer::parseInt).orElse(0);
        return sum(3600.0 * hours + 60.0 * Integer.parseInt(clock.group(2)), place.number(clock.group(3), meaning));
    }

    /** To the nanosecond, so that 0.1 and 0.2 make 0.3. */
    static double sum(double seconds, double more) {
        return Math.round((seconds + more) * 1e9) / 1e9;
    }
}
