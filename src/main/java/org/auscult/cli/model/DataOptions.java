package org.auscult.cli.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.auscult.base.RefusedException;
import org.auscult.corpus.Corpora;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.WallDataset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which recordings {@code train} and {@code evaluate} use. */
final class DataOptions {

    @Option(names = "--audio", paramLabel = "DIR", description = "Where a label table's audio is. Default: beside it.")
    @Nullable
    Path audio;

    @Option(names = "--preset", paramLabel = "d1..d5", description = "Keeps one of the datasets of Wall et al.")
    @Nullable
    WallDataset preset;

    @Option(names = "--rename", paramLabel = "OLD=NEW", split = ",", description = "Renames or merges classes.")
    Map<String, String> renamed = new LinkedHashMap<>();

    @Option(names = "--device", paramLabel = "NAME", split = ",", description = "Keeps only these devices.")
    List<String> devices = new ArrayList<>();

    List<Corpus> read(List<Path> paths) {
        if (audio != null && paths.stream().allMatch(Files::isDirectory)) {
            throw RefusedException.invalid("--audio goes with a label table, and only folders were given.");
        }
        try {
            List<Corpus> corpora = new ArrayList<>();
            for (Path path : paths) {
                corpora.add(
                        audio != null && Files.isRegularFile(path) ? Corpora.read(path, audio) : Corpora.read(path));
            }
            return preset == null ? corpora : preset.select(corpora);
        } catch (UnreadableCorpusException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        }
    }
}
