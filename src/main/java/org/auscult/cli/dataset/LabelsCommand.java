package org.auscult.cli.dataset;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.auscult.cli.shared.ExitStatus;
import org.auscult.corpus.annotation.Annotation;
import org.auscult.corpus.annotation.AnnotationFiles;
import org.auscult.corpus.annotation.AnnotationFormat;
import org.auscult.corpus.annotation.Export;
import org.auscult.corpus.annotation.UnitOfTime;
import org.auscult.corpus.text.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "labels", description = "Recognises an annotation file and prints it in another format.")
public final class LabelsCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", description = "Labels in a format of docs/label-files.md.")
    private Path file;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORMAT",
            description = "audacity, raven, textgrid, icbhi or sprsound.")
    private AnnotationFormat target;

    @Option(names = "--unit", paramLabel = "s|ms", description = "The unit of times that the file gives without one.")
    private @Nullable UnitOfTime unit;

    @Option(names = "--rate", paramLabel = "HZ", description = "Reads such times as sample numbers at this rate.")
    private @Nullable Double rate;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Double unitsPerSecond = unitsPerSecond();
        try {
            Annotation annotation = AnnotationFiles.read(TextFile.read(file), unitsPerSecond);
            if (annotation.regions().isEmpty()) {
                err.println(file + " holds no timed labels.");
            }
            Export export = target.write(annotation);
            export.losses().forEach(err::println);
            PrintWriter out = spec.commandLine().getOut();
            out.print(export.text());
            out.flush();
            return 0;
        } catch (IOException e) {
            String fault = String.valueOf(e.getMessage());
            err.println(
                    fault.contains(AnnotationFiles.UNIT_IN_DOUBT)
                            ? fault + ". Give --unit s, --unit ms or --rate HZ."
                            : fault);
            return ExitStatus.REFUSED;
        }
    }

    private @Nullable Double unitsPerSecond() {
        if (unit != null && (unit == UnitOfTime.SAMPLES) != (rate != null)) {
            throw new ParameterException(
                    spec.commandLine(), "Give --rate for sample numbers, and --unit for other times.");
        }
        if (rate != null && !(rate >= 1 && Double.isFinite(rate))) {
            throw new ParameterException(spec.commandLine(), "--rate must be 1 or more.");
        }
        return unit == null ? rate : Double.valueOf(unit.perSecond(requireNonNullElse(rate, 0.0)));
    }
}
