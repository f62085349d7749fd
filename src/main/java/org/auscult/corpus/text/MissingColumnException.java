package org.auscult.corpus.text;

import java.util.List;

/** A table lacks a required column. The file may still be a valid table of another kind. */
public final class MissingColumnException extends MalformedFileException {

    private static final long serialVersionUID = 1L;

    public MissingColumnException(Place header, List<String> columns) {
        super(header.name(), "the header has no column called " + String.join(" or ", columns));
    }
}
