package org.auscult.sound.decode;

import java.util.regex.Pattern;
import org.bytedeco.ffmpeg.avcodec.AVPacket;

/** Tells from a track's codec and packets whether it was compressed for speech. docs/command-line.md has the evidence. */
final class SpeechCodecDetector {

    /** By FFmpeg's names. */
    private static final Pattern SPEECH_ONLY =
            Pattern.compile("amr_.b|gsm.*|speex|(adpcm_)?g72.*|ilbc|qcelp|evrc|truespeech|wmavoice|sipr");

    /** Under this, the top five bits of an Opus packet name a mode with the SILK speech coder (RFC 6716, 3.1). */
    private static final int FIRST_CELT_CONFIGURATION = 16;

    private static final double LEAST_SILK_SHARE = 0.1;
    private static final int LOW_BIT_RATE = 28_000;
    private static final int LOW_MP3_BIT_RATE = 12_000;

    /** At a low sampling rate, a low bit rate is enough. */
    private static final int AMPLE_BITS_PER_SAMPLE = 2;

    private final String codec;
    private long packets;
    private long silkPackets;
    private long bytes;

    SpeechCodecDetector(String codec) {
        this.codec = codec;
    }

    void accept(AVPacket packet) {
        packets++;
        bytes += packet.size();
        if (codec.equals("opus")
                && packet.size() > 0
                && Byte.toUnsignedInt(packet.data().get()) >> 3 < FIRST_CELT_CONFIGURATION) {
            silkPackets++;
        }
    }

    boolean detected(double seconds, int rate) {
        double bitRate = Byte.SIZE * bytes / seconds;
        boolean fewBits = bitRate < AMPLE_BITS_PER_SAMPLE * rate;
        return switch (codec) {
            case "opus" -> silkPackets >= LEAST_SILK_SHARE * packets || bitRate < LOW_BIT_RATE;
            case "aac" -> fewBits && bitRate < LOW_BIT_RATE;
            case "mp3" -> fewBits && bitRate < LOW_MP3_BIT_RATE;
            default -> SPEECH_ONLY.matcher(codec).matches();
        };
    }
}
