package org.auscult.corpus.annotation;

import java.util.List;
import java.util.stream.IntStream;
import org.auscult.corpus.folder.FileNames;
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

    /** The column that holds names of audio files, or -1. */
    static int columnOfFile(List<Row> rows) {
        return rows.stream()
                .limit(1)
                .flatMapToInt(
                        row -> IntStream.range(0, row.width()).filter(index -> FileNames.isAudio(row.cell(index))))
                .findFirst()
                .orElse(-1);
    }
}
