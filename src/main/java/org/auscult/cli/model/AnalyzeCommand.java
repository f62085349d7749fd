package org.auscult.cli.model;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.auscult.base.RefusedException;
import org.auscult.cli.shared.ExitStatus;
import org.auscult.learn.Json;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.Analyzer;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.StarterModels;
import org.auscult.learn.network.Torch;
import org.auscult.sound.SoundKind;
import org.auscult.sound.decode.UnreadableAudioException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "analyze", description = "Gives the models' opinion of recordings. Needs no database.")
public final class AnalyzeCommand implements Callable<Integer> {

    private static final int OLDEST = 130;

    private record Refusal(String file, String error) {}

    @Spec
    CommandSpec spec;

    @Option(names = "--kind", paramLabel = "lung|heart|cough", description = "What was recorded. Default: lung.")
    @Nullable
    SoundKind kind;

    @Option(names = "--model", paramLabel = "FILE", description = "A bundle to use instead of the starter models.")
    @Nullable
    Path model;

    @Option(
            names = "--age",
            paramLabel = "YEARS",
            description = "Leaves out the diseases that this age rules out, and quotes the test of such patients.")
    @Nullable
    Double age;

    @Option(
            names = "--details",
            description = "Adds the research models, each network's answer, and how far to trust them.")
    boolean details;

    @Option(names = "--json", description = "Prints one line of JSON for each file.")
    boolean json;

    @Parameters(arity = "1..*", paramLabel = "FILE")
    List<String> files;

    @Override
    public Integer call() {
        if (age != null && !(age >= 0 && age <= OLDEST)) {
            throw new ParameterException(
                    spec.commandLine(), "--age must be from 0 to " + OLDEST + " years, not " + age);
        }
        List<Ensemble> ensembles = new ArrayList<>();
        try (ExecutorService otherCore = Executors.newSingleThreadExecutor()) {
            // Loading libtorch takes as long as reading the bundles.
            otherCore.execute(Torch::versions);
            bundles().forEach(bundle -> ensembles.add(Ensemble.load(bundle)));
            int status = 0;
            for (String file : files) {
                status |= analyze(file, ensembles);
            }
            return status;
        } finally {
            ensembles.forEach(Ensemble::close);
        }
    }

    private int analyze(String file, List<Ensemble> ensembles) {
        PrintWriter out = spec.commandLine().getOut();
        try {
            Analysis whole = Analyzer.analyze(Path.of(file), file, ensembles);
            Analysis analysis = age == null ? whole : whole.atAge(age);
            out.println(json ? analysis.toJson() : AnalysisText.of(analysis, details));
            return 0;
        } catch (UnreadableAudioException e) {
            spec.commandLine().getErr().println(file + ": " + e.getMessage());
            if (json) {
                out.println(Json.write(new Refusal(file, String.valueOf(e.getMessage()))));
            }
            return ExitStatus.REFUSED;
        }
    }

    private List<ModelBundle> bundles() {
        if (model == null) {
            SoundKind wanted = kind == null ? SoundKind.LUNG : kind;
            List<ModelBundle> starters = StarterModels.of(wanted);
            if (starters.isEmpty()) {
                throw RefusedException.invalid(
                        "There is no starter model for " + wanted.slug() + " sounds: give --model.");
            }
            return starters;
        }
        ModelBundle bundle = Bundles.read(model);
        if (kind != null && kind != bundle.task().kind()) {
            throw new ParameterException(
                    spec.commandLine(),
                    model + " is a model of " + bundle.task().kind().slug() + " sounds, not of " + kind.slug()
                            + " sounds");
        }
        return List.of(bundle);
    }
}
