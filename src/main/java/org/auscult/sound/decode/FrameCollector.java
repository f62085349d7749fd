package org.auscult.sound.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.auscult.sound.Sound;
import org.auscult.sound.channel.Downmix;
import org.jspecify.annotations.Nullable;

/** Takes the frames of a file as they are decoded, checks them, and keeps only their downmix at the wanted rate. */
final class FrameCollector<D extends Downmix> {

    private static final int LOWEST_RATE = 500;
    private static final int HIGHEST_RATE = 384_000;

    /** Some programs store 16- or 32-bit ranges in floating-point files. Beyond those, a value is damage. */
    private static final float LARGEST_SAMPLE = 0x1p31f;

    private final int fileRate;
    private final int rate;
    private final D downmix;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Fingerprinter fingerprinter;
    private long frames;
    private boolean invalidSamples;
    private boolean speechCodec;

    /** Makes a collector once the file's rate is known. */
    @FunctionalInterface
    interface Factory<D extends Downmix> {
        FrameCollector<D> create(int fileRate) throws UnreadableAudioException;
    }

    FrameCollector(int fileRate, int highestRate, Downmix.Factory<D> downmix) throws UnreadableAudioException {
        if (fileRate < LOWEST_RATE || fileRate > HIGHEST_RATE) {
            throw new UnreadableAudioException("The file states a sampling rate of " + fileRate + " Hz. Rates from "
                    + LOWEST_RATE + " to " + HIGHEST_RATE + " Hz can be read.");
        }
        this.fileRate = fileRate;
        this.rate = Math.min(fileRate, highestRate);
        this.downmix = downmix.create(fileRate, rate);
    }

    /** Takes {@code count} frames of interleaved samples, and overwrites them. */
    void accept(float[] interleaved, int channels, int count) throws UnreadableAudioException {
        frames += count;
        Decoder.checkLength(seconds());
        silenceInvalid(interleaved, count * channels);
        if (fingerprinter != null) {
            fingerprinter.accept(interleaved, channels, count, fileRate);
        }
        downmix.accept(interleaved, channels, count);
    }

    /** Also gives every frame to the fingerprinter, if there is one. */
    FrameCollector<D> feeding(@Nullable Fingerprinter other) {
        fingerprinter = other;
        return this;
    }

    double seconds() {
        return (double) frames / fileRate;
    }

    D downmix() {
        return downmix;
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void markSpeechCodec() {
        speechCodec = true;
    }

    void warnCutShort(double statedSeconds) {
        warn(String.format(
                Locale.ROOT,
                "The file is cut short: it holds %.2f s of the %.2f s that its header states.",
                seconds(),
                statedSeconds));
    }

    DecodedAudio finish() throws UnreadableAudioException {
        if (frames == 0) {
            throw new UnreadableAudioException("The file is empty: it has an audio header but no sound.");
        }
        if (invalidSamples) {
            warn("The file holds samples that are not valid numbers. They were read as silence.");
        }
        Sound sound = new Sound(downmix.finish(), rate);
        return new DecodedAudio(sound, fileRate, downmix.clippedShare(), warnings, speechCodec);
    }

    private void silenceInvalid(float[] samples, int count) {
        for (int i = 0; i < count; i++) {
            if (Math.abs(samples[i]) <= LARGEST_SAMPLE) {
                samples[i] += 0f; // A negative zero would give the same sound another hash.
            } else {
                samples[i] = 0;
                invalidSamples = true;
            }
        }
    }
}
