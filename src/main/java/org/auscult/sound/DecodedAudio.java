package org.auscult.sound;

import java.util.List;
import java.util.stream.Stream;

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

    public DecodedAudio {
        warnings = List.copyOf(warnings);
    }

    public DecodedAudio(Sound sound, int originalRate, double clippedShare, List<String> warnings) {
        this(sound, originalRate, clippedShare, warnings, false);
    }

    /** The warnings, and one about a speech codec if it matters for this kind. A cough is much like speech. */
    public List<String> warningsFor(SoundKind kind) {
        return speechCodec && kind != SoundKind.COUGH
                ? Stream.concat(warnings.stream(), Stream.of(SPEECH_CODEC_WARNING))
                        .toList()
                : warnings;
    }
}
