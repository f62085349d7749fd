package org.auscult.corpus.text;

import org.auscult.base.Text;

/** A location in a file, such as a line or a row, for error messages. */
public record Place(String name) {

    /** A numbered part of this place, such as a line, a row or an event. */
    public Place at(String part, long number) {
        return new Place(name + ", " + part + " " + number);
    }

    /** Such as {@code row 7}, for a message that has named the file already. */
    public String lastPart() {
        return name.substring(name.lastIndexOf(',') + 1).strip();
    }

    public MalformedFileException fault(String cause) {
        return new MalformedFileException(name, cause);
    }

    /** Reads a number with a decimal point or a decimal comma. */
    public double number(String text, String meaning) throws MalformedFileException {
        if (text.isEmpty()) {
            throw fault("the " + meaning + " is missing");
        }
        return Numbers.parse(text)
                .orElseThrow(() -> fault("the " + meaning + " " + Text.quoted(text) + " is not a number"));
    }
}
