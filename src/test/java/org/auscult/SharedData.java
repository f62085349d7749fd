package org.auscult;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public recordings, which may not be redistributed and so live beside the project. */
public final class SharedData {

    private static final Path ROOT = Path.of("..", "shared").toAbsolutePath().normalize();

    private SharedData() {}

    /** A file or folder such as {@code data/icbhi}. Skips the test if it is missing. */
    public static Path path(String relative) {
        Path path = ROOT.resolve(relative);
        assumeTrue(Files.exists(path), "Needs public recordings: put them in ../shared/" + relative);
        return path;
    }
}
