package org.auscult.cli.model;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.cli.shared.Progress;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.layout.Corpora;
import org.auscult.learn.data.SplitUnit;
import org.auscult.learn.paper.Experiment;
import org.auscult.learn.paper.Paper;
import org.auscult.learn.paper.Reproduction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "reproduce",
        description = "Trains and scores a paper's system under each split, from the leakiest to by patient.",
        sortOptions = false)
public final class ReproduceCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "wall|tariq|choi|lella|all",
            description =
                    "With all, DATA holds the folders icbhi, pascal and covid19-cough, and one table sums the papers up.")
    String paper;

    @Parameters(index = "1", paramLabel = "DATA", description = "A dataset's folder, or a label table.")
    Path data;

    @Option(
            names = "--split",
            paramLabel = "copy|segment|recording|patient",
            split = ",",
            description = "Default: each.")
    List<SplitUnit> splits = new ArrayList<>();

    @Option(names = "--full", description = "Trains at the paper's width, rate and epochs, which takes hours.")
    boolean full;

    @Option(names = "--seed", paramLabel = "N", description = "Decides the split and all other chance. Default: 1.")
    long seed = 1;

    @Option(names = "--json", description = "Prints a line of JSON for each split.")
    boolean json;

    @Override
    public Integer call() {
        boolean all = paper.equals("all");
        if (all && !splits.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "--split goes with one paper");
        }
        PrintWriter out = spec.commandLine().getOut();
        List<Reproduction> done = new ArrayList<>();
        for (Experiment experiment : all ? allExperiments() : List.of(experiment(chosen(), data))) {
            List<SplitUnit> units = all
                    ? List.of(experiment.likeliestSplit(), SplitUnit.PATIENT)
                    : splits.isEmpty() ? List.of(SplitUnit.values()) : splits;
            for (SplitUnit unit : units) {
                done.add(experiment.run(
                        unit,
                        full,
                        seed,
                        Runtime.getRuntime().availableProcessors(),
                        new Progress(spec.commandLine().getErr())));
                if (json) {
                    out.println(ReproductionText.json(done.getLast()));
                }
            }
        }
        if (!json) {
            out.println(all ? ReproductionText.summary(done) : ReproductionText.table(done));
        }
        return 0;
    }

    private Paper chosen() {
        return Slugs.find(Paper.class, paper)
                .orElseThrow(() -> new ParameterException(
                        spec.commandLine(), "'" + paper + "' is not one of " + Slugs.all(Paper.class) + ", all"));
    }

    private List<Experiment> allExperiments() {
        Path icbhi = data.resolve("icbhi");
        return List.of(
                experiment(Paper.WALL, icbhi),
                experiment(Paper.TARIQ, icbhi),
                experiment(Paper.TARIQ, data.resolve("pascal")),
                experiment(Paper.CHOI, icbhi),
                experiment(Paper.LELLA, data.resolve("covid19-cough")));
    }

    private static Experiment experiment(Paper paper, Path path) {
        try {
            return paper.on(Corpora.read(path));
        } catch (UnreadableCorpusException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        }
    }
}
