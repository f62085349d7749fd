package org.auscult.sound.decode;

import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.bytedeco.ffmpeg.global.avformat;

/** Loads FFmpeg's native libraries once, at the first use of this class. */
final class FfmpegLibraries {

    private static final Optional<String> PROBLEM = load();

    private FfmpegLibraries() {}

    static Optional<String> problem() {
        return PROBLEM;
    }

    private static Optional<String> load() {
        try {
            avformat.avformat_version();
            return Optional.empty();
        } catch (LinkageError e) {
            return Optional.of(
                    "Only uncompressed WAV can be read on this machine, because FFmpeg's libraries do not load."
                            + " On Linux they need glibc 2.35 or newer and libudev. The cause: "
                            + ExceptionUtils.getRootCause(e).getMessage());
        }
    }
}
