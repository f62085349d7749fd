package org.auscult.cli.dataset;

import picocli.CommandLine.Command;

@Command(
        name = "dataset",
        description = "Works with sets of labelled recordings.",
        subcommands = {InspectCommand.class, ImportCommand.class})
public final class DatasetCommand {}
