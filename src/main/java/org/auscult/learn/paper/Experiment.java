package org.auscult.learn.paper;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.auscult.corpus.Corpus;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Decoding;
import org.auscult.learn.data.Protocol;
import org.auscult.learn.data.Selection;
import org.auscult.learn.data.SplitUnit;
import org.auscult.learn.data.Target;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.model.Task;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.training.MemberScores;
import org.auscult.learn.training.Options;
import org.auscult.learn.training.Origin;

/**
 * A paper's system on one dataset.
 *
 * @param likeliestSplit the one that fits the paper's figures best
 * @param published the paper's own value of the metric, on its own data
 * @param networks at the width and rate of a run that is not full
 */
public record Experiment(
        Paper paper,
        String title,
        SplitUnit likeliestSplit,
        Task task,
        List<Corpus> corpora,
        Metric metric,
        double published,
        Origin.Scratch networks,
        Shortened shortened) {
    private static final int FOLDS = 5;

    /** So that a small dataset takes less time. */
    private static final int SEGMENTS_PER_RECORDING = 8;

    /** What takes the place of the paper's schedules, so that a split takes minutes. */
    record Shortened(Schedule schedule, int segmentsPerEpoch) {}

    /** A full run trains at the paper's width, rate and schedules. */
    public Reproduction run(SplitUnit unit, boolean full, long seed, int threads, Consumer<String> progress) {
        Origin.Scratch origin =
                full ? new Origin.Scratch(networks.recipe(), networks.variant(), 1, 1, null, null) : networks;
        Map<String, Schedule> schedules = origin.plan().networks().stream()
                .filter(network -> !full)
                .collect(toMap(Network::name, network -> shortened.schedule()));

        Protocol protocol = unit != SplitUnit.PATIENT
                ? origin.sharingPatients(unit)
                : full ? new Protocol.HoldOut() : new Protocol.Folds(FOLDS);
        Decoding decoding = Decoding.latest(task.kind(), origin.frontEnd().rate());
        try (Dataset dataset = Dataset.load(corpora, Selection.all(Target.DIAGNOSIS), decoding, threads, progress)) {
            var overrides = new Options.Overrides(
                    null,
                    null,
                    null,
                    null,
                    full
                            ? null
                            : Math.min(
                                    shortened.segmentsPerEpoch(),
                                    SEGMENTS_PER_RECORDING * dataset.examples().size()),
                    schedules);
            MemberScores scores = MemberScores.of(
                    dataset, new Options(task, origin, overrides, protocol, false, true, seed), threads, progress);
            return new Reproduction(this, unit, scores.byNetwork(), scores.withoutAudio());
        }
    }
}
