package org.auscult.lab.retraining;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.base.Node;

/** This node's folder of features from earlier retrainings. They come from patients' sound. */
public final class CachedFeatures {

    private CachedFeatures() {}

    static Path folder() {
        return Node.cache().resolve("features");
    }

    /** Does so once for each occasion. A running job computes again what it misses, and keeps what it is writing. */
    public static void clearFor(String occasion) throws IOException {
        Path last = folder().resolveSibling("features-cleared-for");
        if (Files.exists(last) && Files.readString(last).equals(occasion)) {
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                Files.createDirectories(folder()), file -> !file.toString().endsWith(".part"))) {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
        }
        Files.writeString(last, occasion);
    }
}
