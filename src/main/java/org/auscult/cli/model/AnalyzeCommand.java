package org.auscult.cli.model;

import com.google.common.collect.Lists;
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
import org.auscult.learn.Parallel;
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

    /** Each holds a decoded file, which can last half an hour. */
    private static final int MOST_THREADS = 4;

    /** Results are printed in the files' order, after so many. */
    private static final int FILES_AT_ONCE = 24;

    private sealed interface Outcome {}

    private record Done(Analysis analysis) implements Outcome {}

    private record Refusal(String file, String error) implements Outcome {}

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
        try (ExecutorService otherCore = Executors.newSingleThreadExecutor();
                var cores =
                        new Parallel(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()))) {
            // Loading libtorch takes as long as reading the bundles.
            otherCore.execute(Torch::versions);
            bundles().forEach(bundle -> ensembles.add(Ensemble.load(bundle)));

            int status = 0;
            for (List<String> some : Lists.partition(files, FILES_AT_ONCE)) {
                for (Outcome outcome : cores.map(some, file -> analyze(file, ensembles))) {
                    status |= print(outcome);
                }
            }
            return status;
        } finally {
            ensembles.forEach(Ensemble::close);
        }
    }

    private Outcome analyze(String file, List<Ensemble> ensembles) {
        try {
            Analysis whole = Analyzer.analyze(Path.of(file), file, ensembles);
            return new Done(age == null ? whole : whole.atAge(age));
        } catch (UnreadableAudioException e) {
            return new Refusal(file, String.valueOf(e.getMessage()));
        }
    }

    /** Returns the exit status. */
    private int print(Outcome outcome) {
        PrintWriter out = spec.commandLine().getOut();
        return switch (outcome) {
            case Done(Analysis analysis) -> {
                out.println(json ? analysis.toJson() : AnalysisText.of(analysis, details));
                yield 0;
            }
            case Refusal refusal -> {
                spec.commandLine().getErr().println(refusal.file() + ": " + refusal.error());
                if (json) {
                    out.println(Json.write(refusal));
                }
                yield ExitStatus.REFUSED;
            }
        };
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
