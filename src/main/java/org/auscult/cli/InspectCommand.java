package org.auscult.cli;

import com.google.gson.GsonBuilder;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.auscult.corpus.Corpora;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.audit.Audit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "inspect", description = "Counts a dataset's recordings, patients and labels, and warns of its traps.")
final class InspectCommand implements Callable<Integer> {

    private record Report(
            String layout, int recordings, long patients, Map<String, Integer> labels, List<String> warnings) {}

    @Parameters(paramLabel = "PATH", description = "A dataset's folder, or a CSV or XLSX label table.")
    private Path path;

    @Option(
            names = "--audio",
            paramLabel = "DIR",
            description = "The folder with a table's audio. Default: the table's own.")
    private @Nullable Path audio;

    @Option(names = "--thorough", description = "Decode every recording, not only a sample of the compressed ones.")
    private boolean thorough;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        if (audio != null && Files.isDirectory(path)) {
            throw new ParameterException(
                    spec.commandLine(), "--audio goes with a label table, but " + path + " is a folder.");
        }
        try {
            Corpus corpus = audio == null ? Corpora.read(path) : Corpora.read(path, audio);
            List<String> warnings = new ArrayList<>(Audit.ofLabels(corpus.recordings()));
            warnings.addAll(Audit.ofAudio(corpus.recordings(), thorough));
            warnings.addAll(corpus.warnings());
            print(new Report(
                    corpus.layout(), corpus.recordings().size(), corpus.patients(), corpus.diagnoses(), warnings));
            return 0;
        } catch (UnreadableCorpusException e) {
            spec.commandLine().getErr().println(e.getMessage());
            return Auscult.REFUSED;
        }
    }

    private void print(Report report) {
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(new GsonBuilder().disableHtmlEscaping().create().toJson(report));
            return;
        }
        out.println("Layout      " + report.layout());
        out.println("Recordings  " + report.recordings());
        out.println("Patients    " + report.patients());
        out.println(report.labels().isEmpty() ? "No labels" : "Labels");
        report.labels().forEach((label, count) -> out.printf(Locale.ROOT, "%7d  %s%n", count, label));
        out.println(report.warnings().isEmpty() ? "No warnings" : "Warnings");
        report.warnings().forEach(warning -> out.println("  - " + warning));
    }
}
