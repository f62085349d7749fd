package org.auscult.corpus.text;

import java.io.IOException;
import org.auscult.base.Text;

/** A file whose content is not what its format asks for. The message names the file, the line and the cause. */
public sealed class MalformedFileException extends IOException permits MissingColumnException {

    private static final long serialVersionUID = 1L;

    MalformedFileException(String place, String cause) {
        super(Text.shortened(place + ": " + cause));
    }
}
