package org.auscult.clinic.recording;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.auscult.learn.analysis.DecodedFile;

/** Hands the work of a file's check on to its analysis, which on this node usually follows at once. */
public final class JustDecoded {
    /** With {@link #MOST_FILES}, this bounds the memory to about 30 MB. */
    private static final double MOST_SECONDS = 30;

    private static final int MOST_FILES = 32;

    private static final Cache<String, DecodedFile> FILES = Caffeine.newBuilder()
            .maximumSize(MOST_FILES)
            .expireAfterWrite(Duration.ofMinutes(1))
            .executor(Runnable::run)
            .build();

    private JustDecoded() {}

    static void keep(CheckedAudio audio, DecodedFile file) {
        if (audio.seconds() <= MOST_SECONDS) {
            FILES.put(audio.sha256(), file);
        }
    }

    /** The file at the path, whose bytes have this hash, with what its check has worked out if that is still kept. */
    public static DecodedFile of(String sha256, Path path) {
        var file = new DecodedFile(path);
        Optional.ofNullable(FILES.asMap().remove(sha256)).ifPresent(file::learnFrom);
        return file;
    }
}
