package org.auscult.cli.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.auscult.cli.shared.Progress;
import org.auscult.learn.Json;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Selection;
import org.auscult.learn.evaluation.AgeGroup;
import org.auscult.learn.evaluation.Report;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.StarterModels;
import org.auscult.learn.model.Task;
import org.auscult.learn.training.Scoring;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "evaluate",
        description = "Scores a model on patients whom it has not heard. Without data, prints its card.")
public final class EvaluateCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Option(
            names = "--model",
            paramLabel = "FILE|TASK",
            description = "A bundle, or the task of a starter model. Default: lung-disease.")
    String model = Task.LUNG_DISEASE.slug();

    @Parameters(arity = "0..*", paramLabel = "DATA", description = "Dataset folders or label tables.")
    List<Path> paths = new ArrayList<>();

    @Mixin
    DataOptions data;

    @Option(names = "--json")
    boolean json;

    @ArgGroup(exclusive = false)
    @Nullable
    OnCard onCard;

    /** The name and the file go together. */
    static final class OnCard {
        @Option(
                names = "--add-to-card",
                required = true,
                paramLabel = "NAME",
                description = "Adds the scores to the card, as an outside test of this name.")
        String name;

        @Option(
                names = "--out",
                required = true,
                paramLabel = "FILE",
                description = "The bundle to write with that card.")
        Path out;

        @Option(
                names = "--patients",
                paramLabel = "child|adult",
                description = "The age group of a test whose data gives no ages.")
        @Nullable
        AgeGroup patients;
    }

    @Override
    public Integer call() throws IOException {
        if (onCard != null) {
            if (paths.isEmpty()) {
                throw new ParameterException(spec.commandLine(), "--add-to-card needs data to test on");
            }
            Bundles.checkWritable(onCard.out);
        }
        ModelBundle bundle = StarterModels.named(model).orElseGet(() -> Bundles.read(Path.of(model)));
        if (paths.isEmpty()) {
            spec.commandLine().getOut().println(json ? Json.write(bundle.card()) : CardText.of(bundle));
        } else {
            Report report = score(bundle);
            spec.commandLine().getOut().println(json ? Json.write(report) : ReportText.of("Scores", report));
            if (onCard != null) {
                Report test = onCard.patients == null ? report : report.allOf(onCard.patients);
                Bundles.write(
                        ModelBundle.of(bundle.model(), bundle.card().withOutsideTest(onCard.name, test)), onCard.out);
            }
        }
        return 0;
    }

    private Report score(ModelBundle bundle) {
        Design design = bundle.model().design();
        Map<String, String> renamed =
                new HashMap<>(bundle.card().data().selection().renamed());
        renamed.putAll(data.renamed);
        var selection =
                new Selection(design.classes().target(), design.classes().names(), renamed, data.devices);
        Consumer<String> progress = new Progress(spec.commandLine().getErr());
        try (Dataset dataset =
                Dataset.load(data.read(paths), selection, bundle.model().decoding(), data.threads(), progress)) {
            return Scoring.of(bundle, dataset, data.threads(), progress);
        }
    }
}
