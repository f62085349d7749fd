package org.auscult.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. Results go to standard output and all else to standard error. */
@Command(
        name = "auscult",
        description = "A second opinion on lung, heart and cough recordings.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {DatasetCommand.class, LabelsCommand.class})
public final class Auscult {

    /** The exit status when an input was refused. A wrong call gives 2. */
    static final int REFUSED = 1;

    private Auscult() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Auscult()).setCaseInsensitiveEnumValuesAllowed(true);
    }
}
