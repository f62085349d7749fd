package org.auscult.cli.shared;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option of every command that needs an installation's database. */
public final class DataOption {

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:AUSCULT_DATA:-${sys:user.home}/.auscult}",
            description = "The folder of the database and the logs. Default: AUSCULT_DATA, or ~/.auscult.")
    private Path folder;

    public Path folder() {
        return folder;
    }
}
