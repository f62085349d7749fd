package org.auscult.cli.dataset;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.auscult.cli.shared.ExitStatus;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.audit.Inspection;
import org.auscult.learn.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "inspect", description = "Counts a dataset's recordings, patients and labels, and warns of its traps.")
final class InspectCommand implements Callable<Integer> {

    @Mixin
    private CorpusArguments corpus;

    @Option(names = "--thorough", description = "Decode every recording, not only a sample of the compressed ones.")
    private boolean thorough;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        try {
            Inspection inspection = Inspection.of(corpus.read(), thorough);
            PrintWriter out = spec.commandLine().getOut();
            if (json) {
                out.println(Json.write(inspection));
            } else {
                print(inspection, out);
            }
            return 0;
        } catch (UnreadableCorpusException e) {
            spec.commandLine().getErr().println(e.getMessage());
            return ExitStatus.REFUSED;
        }
    }

    static void print(Inspection inspection, PrintWriter out) {
        out.println("Layout      " + inspection.layout());
        out.println("Recordings  " + inspection.recordings());
        out.println("Patients    " + inspection.patients());
        out.println(inspection.labels().isEmpty() ? "No labels" : "Labels");
        inspection.labels().forEach((label, count) -> out.printf(Locale.ROOT, "%7d  %s%n", count, label));
        out.println(inspection.warnings().isEmpty() ? "No warnings" : "Warnings");
        inspection.warnings().forEach(warning -> out.println("  - " + warning));
    }
}
