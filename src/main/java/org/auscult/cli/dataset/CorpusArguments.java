package org.auscult.cli.dataset;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.layout.Corpora;
import org.auscult.corpus.layout.NamedColumns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that name one dataset on disk. */
final class CorpusArguments {
    @Parameters(paramLabel = "PATH", description = "A dataset's folder, or a CSV or XLSX label table.")
    Path path;

    @Option(
            names = "--audio",
            paramLabel = "DIR",
            description = "The folder with a table's audio. Default: the table's own.")
    private @Nullable Path audio;

    @Option(names = "--column", paramLabel = "NAME=HEADER", description = NamedColumns.HELP)
    List<String> columns = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    Corpus read() throws UnreadableCorpusException {
        if (audio != null && Files.isDirectory(path)) {
            throw new ParameterException(
                    spec.commandLine(), "--audio goes with a label table, but " + path + " is a folder.");
        }
        return Corpora.read(path, audio, NamedColumns.parse(columns));
    }

    Path audioFolder() {
        if (Files.isDirectory(path)) {
            return path;
        }
        return audio != null ? audio : requireNonNull(path.toAbsolutePath().getParent());
    }
}
