package org.auscult.sound.decode;

import java.util.ArrayList;
import java.util.List;
import org.auscult.sound.Gapless;
import org.auscult.sound.Sound;
import org.auscult.sound.SoundKind;

/**
 * The sound in a file, and what decoding found out about it.
 *
 * @param clippedShare the share of samples at a ceiling, measured before mixing and resampling smooth it away
 * @param warnings faults of the file that did not stop its decoding
 * @param speechCodec whether it was compressed for speech, which removes or distorts low sound
 */
public record DecodedAudio(
        Sound sound, int originalRate, double clippedShare, List<String> warnings, boolean speechCodec) {

    private static final String SPEECH_CODEC_WARNING = "A speech codec, as in voice messages and calls, has removed or"
            + " distorted low sound that the models need, so their results may be wrong. Record again as WAV or FLAC,"
            + " and send that as a file.";

    private static final String GATE_WARNING =
            "Parts of the recording are digital silence, as a noise gate leaves them, so faint"
                    + " sounds may be missing. Switch off the recorder's noise suppression.";

    public DecodedAudio {
        warnings = List.copyOf(warnings);
    }

    public DecodedAudio(Sound sound, int originalRate, double clippedShare, List<String> warnings) {
        this(sound, originalRate, clippedShare, warnings, false);
    }

    /** This very object, if it has no mains hum. */
    public DecodedAudio withoutHum() {
        return MainsHum.removeFrom(sound)
                .map(clean -> new DecodedAudio(clean, originalRate, clippedShare, warnings, speechCodec))
                .orElse(this);
    }

    /** The warnings, and those about a speech codec or a noise gate. Neither harms a cough, which is much like speech. */
    public List<String> warningsFor(SoundKind kind) {
        List<String> all = new ArrayList<>(warnings);
        if (kind != SoundKind.COUGH && speechCodec) {
            all.add(SPEECH_CODEC_WARNING);
        }
        if (kind != SoundKind.COUGH && Gapless.of(sound).isGated()) {
            all.add(GATE_WARNING);
        }
        return List.copyOf(all);
    }
}
