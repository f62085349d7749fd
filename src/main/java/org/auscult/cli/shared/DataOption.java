package org.auscult.cli.shared;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that needs an installation's database. */
public final class DataOption {

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:AUSCULT_DATA}",
            description = "The folder of the database and the logs. Default: AUSCULT_DATA, or ~/.auscult.")
    private @Nullable Path folder;

    public Path folder() {
        return folderOr(".auscult");
    }

    /** Unless a folder is named, the demo keeps out of the one that real patients will be in. */
    public Path demoFolder() {
        return folderOr(".auscult-demo");
    }

    private Path folderOr(String inHome) {
        return folder == null ? Path.of(System.getProperty("user.home"), inHome) : folder;
    }
}
