package org.auscult.corpus.annotation;

import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;

/** Refuses a table that labels several recordings, whose times would be mixed up. */
final class SingleRecording {

    private SingleRecording() {}

    static void require(Row row, Row first, int fileColumn) throws MalformedFileException {
        if (!row.cell(fileColumn).equals(first.cell(fileColumn))) {
            throw row.fault("this selection is in a second recording, " + row.cell(fileColumn)
                    + "; save a table for each recording");
        }
    }
}
