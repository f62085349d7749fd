package org.auscult.cli.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.auscult.cli.shared.Progress;
import org.auscult.learn.Json;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Selection;
import org.auscult.learn.evaluation.Report;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.StarterModels;
import org.auscult.learn.model.Task;
import org.auscult.learn.training.Scoring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "evaluate",
        description = "Scores a model on patients whom it has not heard. Without data, prints its card.")
public final class EvaluateCommand implements Runnable {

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

    @Override
    public void run() {
        ModelBundle bundle = Arrays.stream(Task.values())
                .filter(task -> task.slug().equals(model))
                .flatMap(task -> StarterModels.of(task).stream())
                .findFirst()
                .orElseGet(() -> Bundles.read(Path.of(model)));
        if (paths.isEmpty()) {
            spec.commandLine().getOut().println(json ? Json.write(bundle.card()) : CardText.of(bundle));
        } else {
            Report report = score(bundle);
            spec.commandLine().getOut().println(json ? Json.write(report) : ReportText.of("Scores", report));
        }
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
