package org.auscult.learn.paper;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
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
import org.auscult.sound.decode.Preprocessing;

/**
 * A paper's system on one dataset.
 *
 * @param likeliestSplit the one that fits the paper's figures best
 * @param published the paper's own value of the metric, on its own data
 */
public record Experiment(
        Paper paper,
        String title,
        SplitUnit likeliestSplit,
        Task task,
        List<Corpus> corpora,
        Metric metric,
        double published,
        Shortened shortened) {

    private static final int FOLDS = 5;

    /** So that a small dataset takes less time. */
    private static final int SEGMENTS_PER_RECORDING = 16;

    /**
     * What takes the place of the paper's width and schedules, so that a split takes minutes.
     *
     * @param schedules by the network's name
     * @param segmentsInFolds an epoch's by patient, where there are five trainings and each soon fits its patients
     */
    record Shortened(
            Origin.Scratch networks, Function<String, Schedule> schedules, int segmentsPerEpoch, int segmentsInFolds) {

        Options.Overrides overrides(SplitUnit unit, int recordings) {
            int segments = Math.min(
                    unit == SplitUnit.PATIENT ? segmentsInFolds : segmentsPerEpoch,
                    SEGMENTS_PER_RECORDING * recordings);
            return new Options.Overrides(
                    null,
                    null,
                    null,
                    null,
                    segments,
                    networks.plan().networks().stream().map(Network::name).collect(toMap(name -> name, schedules)));
        }
    }

    /** A full run trains at the paper's width, rate and schedules. */
    public Reproduction run(SplitUnit unit, boolean full, long seed, int threads, Consumer<String> progress) {
        Origin.Scratch origin = full
                ? new Origin.Scratch(shortened.networks().recipe(), paper.fullVariant(), 1, 1, null, null)
                : shortened.networks();
        Protocol protocol = unit != SplitUnit.PATIENT
                ? origin.sharingPatients(unit)
                : full ? new Protocol.HoldOut() : new Protocol.Folds(FOLDS);
        // No paper removes an offset or the mains' hum.
        var decoding = new Decoding(task.kind(), origin.frontEnd().rate(), Preprocessing.NONE);
        try (Dataset dataset = Dataset.load(corpora, Selection.all(Target.DIAGNOSIS), decoding, threads, progress)) {
            Options.Overrides overrides = full
                    ? new Options.Overrides(null, null, null, null, null, Map.of())
                    : shortened.overrides(unit, dataset.examples().size());
            MemberScores scores = MemberScores.of(
                    dataset,
                    new Options(task, origin, overrides, protocol, paper.learnsFromValidation(), true, seed),
                    metric,
                    threads,
                    progress);
            return new Reproduction(this, unit, scores.byNetwork(), scores.withoutAudio());
        }
    }
}
