package org.auscult.corpus.annotation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.TextFile;

/** The numbers, quoted texts and flags of a Praat file. The long format only adds comments between them. */
final class PraatValues {

    private static final Pattern TOKEN =
            Pattern.compile("\"[^\"]*+(?:\"\"[^\"]*+)*+\"|![^\n]*|\\[[^]\n]*]|=|[^\\s\\h=\\[]+");
    private static final Pattern VALUE_START = Pattern.compile("[\"<\\d+-]|\\.\\d");

    private record Value(Place place, String text) {}

    private final Deque<Value> values = new ArrayDeque<>();
    private Place place;

    PraatValues(TextFile file) {
        place = file.place();
        Matcher tokens = TOKEN.matcher(file.text());
        long line = 1;
        int counted = 0;
        boolean assigned = false;
        while (tokens.find()) {
            line += file.text()
                    .substring(counted, tokens.start())
                    .chars()
                    .filter(letter -> letter == '\n')
                    .count();
            counted = tokens.start();
            String token = tokens.group();
            // Whatever follows "=" is a value, so that a mistyped one is refused on its own line.
            if (assigned || VALUE_START.matcher(token).lookingAt()) {
                values.add(new Value(file.place().at("line", line), token));
            }
            assigned = token.equals("=");
        }
    }

    /** The line of the last value that was taken. */
    Place place() {
        return place;
    }

    String next(String meaning) throws MalformedFileException {
        Value value = values.poll();
        if (value == null) {
            throw place.fault("the file ends where the " + meaning + " should follow");
        }
        place = value.place();
        return value.text();
    }

    double number(String meaning) throws MalformedFileException {
        String token = next(meaning);
        return place.number(token, meaning);
    }

    int count(String meaning) throws MalformedFileException {
        String token = next(meaning);
        if (!token.matches("\\d{1,9}")) {
            throw place.fault("the " + meaning + " must be a whole number, not " + token);
        }
        return Integer.parseInt(token);
    }

    String text(String meaning) throws MalformedFileException {
        String token = next(meaning);
        if (token.length() < 2 || !token.startsWith("\"") || !token.endsWith("\"")) {
            throw place.fault("expected the " + meaning + " between quotation marks, but found " + token);
        }
        return token.substring(1, token.length() - 1).replace("\"\"", "\"");
    }

    void requireEnd() throws MalformedFileException {
        if (!values.isEmpty()) {
            throw values.getFirst().place().fault("there is more here than the sizes above announce");
        }
    }
}
