package org.auscult.sound.decode;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.auscult.sound.channel.ChannelAverage;
import org.auscult.sound.channel.ChannelChoice;
import org.auscult.sound.channel.ChannelSurvey;
import org.auscult.sound.channel.Downmix;
import org.auscult.sound.channel.SingleChannel;
import org.jspecify.annotations.Nullable;

/** Reads an audio file by its content, whatever its name. Uncompressed WAV is read here and the rest by FFmpeg. */
public final class Decoder {

    public static final long MAX_BYTES = 200L * 1024 * 1024;
    public static final int MAX_SECONDS = 30 * 60;

    /** Encoders pad the end of a file, so one of exactly 30 minutes decodes a little longer. */
    private static final double PADDING_SECONDS = 0.5;

    private Decoder() {}

    /** Decodes to mono at the file's own rate. */
    public static DecodedAudio decode(Path file) throws UnreadableAudioException {
        return decode(file, Integer.MAX_VALUE);
    }

    /**
     * Decodes with {@link Preprocessing#NONE}, at the file's own rate or at {@code highestRate}, whichever is lower.
     *
     * @throws UncheckedIOException if the fault lies with this machine and not with the file
     */
    public static DecodedAudio decode(Path file, int highestRate) throws UnreadableAudioException {
        return decode(file, highestRate, Preprocessing.NONE);
    }

    /**
     * Decodes to mono at the file's own rate or at {@code highestRate}, whichever is lower.
     *
     * @throws UncheckedIOException if the fault lies with this machine and not with the file
     */
    public static DecodedAudio decode(Path file, int highestRate, Preprocessing preprocessing)
            throws UnreadableAudioException {
        return decode(file, highestRate, preprocessing, null);
    }

    /**
     * Decodes as {@link #decode(Path, int, Preprocessing)} does, and takes the fingerprint in the same pass.
     *
     * @throws UncheckedIOException if the fault lies with this machine and not with the file
     */
    public static FingerprintedAudio decodeWithFingerprint(Path file, int highestRate, Preprocessing preprocessing)
            throws UnreadableAudioException {
        try (var fingerprinter = new Fingerprinter()) {
            DecodedAudio audio = decode(file, highestRate, preprocessing, fingerprinter);
            return new FingerprintedAudio(audio, fingerprinter.finish());
        } catch (IOException e) {
            throw new UncheckedIOException("Could not hash " + file.getFileName(), e);
        }
    }

    private static DecodedAudio decode(
            Path file, int highestRate, Preprocessing preprocessing, @Nullable Fingerprinter fingerprinter)
            throws UnreadableAudioException {
        return switch (preprocessing) {
            case NONE ->
                read(file, highestRate, ChannelAverage::new, fingerprinter).finish();
            case STANDARD -> decodeBestChannel(file, highestRate, fingerprinter);
            case HUM_FREE -> decodeBestChannel(file, highestRate, fingerprinter).withoutHum();
        };
    }

    /** Why this machine can decode only uncompressed WAV. Empty if it can decode every format. */
    public static Optional<String> compressedAudioProblem() {
        return FfmpegLibraries.problem();
    }

    /** Reads the file a second time if the best channel is not the first, so that only one is ever held whole. */
    private static DecodedAudio decodeBestChannel(Path file, int highestRate, @Nullable Fingerprinter fingerprinter)
            throws UnreadableAudioException {
        FrameCollector<ChannelSurvey> survey = read(file, highestRate, ChannelSurvey::new, fingerprinter);
        ChannelChoice choice = survey.downmix().choose();
        FrameCollector<?> chosen = choice.index() == 0
                ? survey
                : read(file, highestRate, (fileRate, rate) -> new SingleChannel(choice.index(), fileRate, rate), null);
        choice.note().ifPresent(chosen::warn);
        return chosen.finish();
    }

    private static <D extends Downmix> FrameCollector<D> read(
            Path file, int highestRate, Downmix.Factory<D> downmix, @Nullable Fingerprinter fingerprinter)
            throws UnreadableAudioException {
        FrameCollector.Factory<D> collector =
                fileRate -> new FrameCollector<>(fileRate, highestRate, downmix).feeding(fingerprinter);
        try {
            long size = checkedSize(file);
            try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                refuseText(in);
                Optional<WavHeader> wav = WavHeader.read(in);
                if (wav.isPresent()) {
                    WavHeader header = wav.get();
                    if (header.dataBytes() <= size && header.rate() > 0) {
                        checkLength((double) header.dataBytes() / header.frameBytes() / header.rate());
                    }
                    return WavReader.read(header, in, collector);
                }
            }
            Optional<String> problem = compressedAudioProblem();
            if (problem.isPresent()) {
                throw new UnreadableAudioException(problem.get());
            }
            return FfmpegReader.read(file, collector);
        } catch (IOException e) {
            throw new UncheckedIOException("Could not read " + file.getFileName(), e);
        }
    }

    static void checkLength(double seconds) throws UnreadableAudioException {
        if (seconds > MAX_SECONDS + PADDING_SECONDS) {
            throw new UnreadableAudioException(
                    "The recording is longer than the limit of " + MAX_SECONDS / 60 + " minutes.");
        }
    }

    private static long checkedSize(Path file) throws IOException, UnreadableAudioException {
        if (!Files.isRegularFile(file)) {
            throw new UnreadableAudioException(
                    Files.isDirectory(file) ? "This is a folder, not a file." : "There is no such file.");
        }
        if (!Files.isReadable(file)) {
            throw new UnreadableAudioException("There is no permission to read the file.");
        }
        long size = Files.size(file);
        if (size == 0) {
            throw new UnreadableAudioException("The file is empty (0 bytes).");
        }
        if (size > MAX_BYTES) {
            throw new UnreadableAudioException("The file is larger than the limit of " + (MAX_BYTES >> 20) + " MB.");
        }
        return size;
    }

    private static void refuseText(InputStream in) throws IOException, UnreadableAudioException {
        in.mark(1024);
        String start = new String(in.readNBytes(1024), StandardCharsets.UTF_8);
        in.reset();
        // The last character may be cut in half.
        boolean text = start.chars()
                .limit(Math.max(1, start.length() - 1))
                .allMatch(c -> Character.isWhitespace(c) || (c >= ' ' && c != '\uFFFD'));
        if (text) {
            throw new UnreadableAudioException("The file is text, not audio.");
        }
    }
}
