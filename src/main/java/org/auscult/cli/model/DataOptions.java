package org.auscult.cli.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auscult.base.RefusedException;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.Source;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.layout.Corpora;
import org.auscult.corpus.layout.NamedColumns;
import org.auscult.corpus.layout.Origins;
import org.auscult.learn.Parallel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Which recordings {@code train} and {@code evaluate} use. */
final class DataOptions {

    @Option(names = "--audio", paramLabel = "DIR", description = "Where a label table's audio is. Default: beside it.")
    @Nullable
    Path audio;

    @Option(names = "--column", paramLabel = "NAME=HEADER", description = NamedColumns.HELP)
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "Keeps a paper's dataset: d1 to d5 of Wall et al., tariq-lung or tariq-heart.")
    @Nullable
    DataPreset preset;

    @Option(names = "--rename", paramLabel = "OLD=NEW", split = ",", description = "Renames or merges classes.")
    Map<String, String> renamed = new LinkedHashMap<>();

    @Option(names = "--device", paramLabel = "NAME", split = ",", description = "Keeps only these devices.")
    List<String> devices = new ArrayList<>();

    @Option(
            names = "--citation",
            paramLabel = "TABLE=TEXT",
            description = "Credits a label table's recordings on the card.")
    Map<String, String> citations = new LinkedHashMap<>();

    @Option(names = "--terms", paramLabel = "TABLE=TEXT", description = "States their terms of use on the card.")
    Map<String, String> terms = new LinkedHashMap<>();

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core. The result is the same.")
    void setThreads(int count) {
        if (count < 1 || count > Parallel.MOST_THREADS) {
            throw new ParameterException(spec.commandLine(), "--threads must be from 1 to " + Parallel.MOST_THREADS);
        }
        threads = count;
    }

    int threads() {
        return threads;
    }

    List<Corpus> read(List<Path> paths) {
        if (audio != null && paths.stream().allMatch(Files::isDirectory)) {
            throw RefusedException.invalid("--audio goes with a label table, and only folders were given.");
        }
        try {
            List<Corpus> corpora = new ArrayList<>();
            for (Path path : paths) {
                corpora.add(Corpora.read(path, Files.isRegularFile(path) ? audio : null, NamedColumns.parse(columns)));
                if (Origins.lacksPatients(corpora.getLast().recordings())) {
                    if (spec.commandLine().getParseResult().hasMatchedOption("--add-to-card")) {
                        throw RefusedException.invalid(
                                path + " does not name its patients, so a test on it cannot go on a card.");
                    }
                    corpora.getLast().warnings().forEach(spec.commandLine().getErr()::println);
                }
            }
            return credited(preset == null ? corpora : preset.select(corpora));
        } catch (UnreadableCorpusException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        }
    }

    private List<Corpus> credited(List<Corpus> corpora) {
        List<String> names =
                corpora.stream().map(corpus -> corpus.source().name()).toList();
        for (String name : Stream.concat(citations.keySet().stream(), terms.keySet().stream())
                .toList()) {
            if (!names.contains(name)) {
                throw RefusedException.invalid(
                        "There is no source '" + name + "' to credit. Choose from " + names + ".");
            }
        }
        return corpora.stream()
                .map(corpus ->
                        new Corpus(corpus.layout(), credited(corpus.source()), corpus.recordings(), corpus.warnings()))
                .toList();
    }

    private Source credited(Source source) {
        return new Source(
                source.name(),
                citations.getOrDefault(source.name(), source.citation()),
                terms.getOrDefault(source.name(), source.terms()));
    }
}
