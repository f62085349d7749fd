package org.auscult;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** The public recordings, which may not be redistributed and so live beside the project. */
public final class SharedData {

    private SharedData() {}

    /** A file or folder such as {@code data/icbhi}, for a test that is marked {@link NeedsPublicRecordings}. */
    public static Path path(String relative) {
        String root = System.getProperty("auscult.shared", "");
        assertThat(root)
                .withFailMessage("Mark this test @NeedsPublicRecordings, and run it with -Ppublic-recordings.")
                .isNotEmpty();
        Path path = Path.of(root, relative).toAbsolutePath().normalize();
        assertThat(path).as("the public recordings").exists();
        return path;
    }
}
