package org.auscult.lab.imports;

import java.nio.file.Path;
import org.auscult.clinic.recording.CheckedAudio;
import org.auscult.corpus.LabelledRecording;

/** A file of an import, ready to be stored. Its recording has the path that it has in the upload. */
public sealed interface ReadFile {
    record Audible(LabelledRecording sent, CheckedAudio audio, Path path) implements ReadFile {}

    record Refused(LabelledRecording sent, String fault) implements ReadFile {}
}
