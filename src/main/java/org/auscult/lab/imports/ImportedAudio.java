package org.auscult.lab.imports;

import java.nio.file.Path;
import org.auscult.base.Text;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.CheckedAudio;
import org.auscult.clinic.recording.DecodingQueue;
import org.auscult.clinic.recording.StoredAudio;
import org.auscult.corpus.folder.FileNames;
import org.auscult.learn.analysis.QualityCheck;
import org.auscult.sound.decode.DecodedAudio;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.decode.FingerprintedAudio;
import org.auscult.sound.decode.Preprocessing;
import org.auscult.sound.decode.SignalCheck;
import org.auscult.sound.decode.UnreadableAudioException;

/** Decodes a file of an import. No model judges it here: nobody waits for advice on a retake, and its analysis will. */
final class ImportedAudio {
    private ImportedAudio() {}

    static CheckedAudio of(Path file, CaptureSource source) throws UnreadableAudioException {
        StoredAudio stored = StoredAudio.of(file);
        int rate = QualityCheck.decoding(source.kind()).rate();
        return DecodingQueue.run(file, () -> {
            FingerprintedAudio decoded = Decoder.decodeWithFingerprint(file, rate, Preprocessing.STANDARD);
            DecodedAudio audio = decoded.audio();
            return new CheckedAudio(
                    source,
                    Text.tidy(FileNames.of(file)).replaceAll("\\s", " "),
                    stored.sha256(),
                    decoded.fingerprint(),
                    stored.bytes(),
                    audio.sound().seconds(),
                    audio.originalRate(),
                    SignalCheck.of(audio, source.kind()),
                    audio.warningsFor(source.kind()));
        });
    }
}
