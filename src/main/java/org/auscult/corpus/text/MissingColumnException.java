package org.auscult.corpus.text;

import java.util.List;

/** No row of a file names all the columns that were asked for, so it may be a sound table of another kind. */
public final class MissingColumnException extends MalformedFileException {

    private static final long serialVersionUID = 1L;

    MissingColumnException(Place header, List<String> columns) {
        super(header.name(), "the header has no column called " + String.join(" or ", columns));
    }
}
