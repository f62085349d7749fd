package org.auscult.learn.analysis;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.auscult.learn.data.Decoding;
import org.auscult.sound.decode.DecodedAudio;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.decode.Preprocessing;
import org.auscult.sound.decode.UnreadableAudioException;

/** An audio file that is decoded once for each way in which it is asked for. */
final class DecodedFile {

    private final Path file;
    private final Map<Decoding, DecodedAudio> decoded = new HashMap<>();

    DecodedFile(Path file) {
        this.file = file;
    }

    DecodedAudio as(Decoding decoding) throws UnreadableAudioException {
        DecodedAudio audio = decoded.get(decoding);
        if (audio == null) {
            audio = decoding.preprocessing() == Preprocessing.HUM_FREE
                    ? as(decoding.with(Preprocessing.STANDARD)).withoutHum()
                    : Decoder.decode(file, decoding.rate(), decoding.preprocessing());
            decoded.put(decoding, audio);
        }
        return audio;
    }

    /** Whether a model that does not remove hum hears some. */
    boolean keepsHum(Decoding decoding) throws UnreadableAudioException {
        return decoding.preprocessing() != Preprocessing.HUM_FREE
                && !as(decoding.with(Preprocessing.HUM_FREE)).equals(as(decoding.with(Preprocessing.STANDARD)));
    }
}
