package org.auscult.corpus.audit;

import java.nio.file.Path;
import org.auscult.corpus.LabelledRecording;

/** Names a recording in a warning. */
final class RecordingNames {

    private RecordingNames() {}

    /** Its folder is included because some sets give every subject the same file names. */
    static String of(LabelledRecording recording) {
        Path audio = recording.audio();
        return audio.subpath(Math.max(0, audio.getNameCount() - 2), audio.getNameCount())
                .toString();
    }
}
