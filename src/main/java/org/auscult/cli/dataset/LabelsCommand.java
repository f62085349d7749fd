package org.auscult.cli.dataset;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.auscult.cli.shared.ExitStatus;
import org.auscult.corpus.annotation.Annotation;
import org.auscult.corpus.annotation.AnnotationFiles;
import org.auscult.corpus.annotation.AnnotationFormat;
import org.auscult.corpus.annotation.Export;
import org.auscult.corpus.text.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        try {
            TextFile text = TextFile.read(file);
            Annotation annotation = AnnotationFiles.read(text);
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
            err.println(e.getMessage());
            return ExitStatus.REFUSED;
        }
    }
}
