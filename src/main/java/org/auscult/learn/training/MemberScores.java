package org.auscult.learn.training;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.function.Consumer;
import org.auscult.learn.Parallel;
import org.auscult.learn.Probabilities;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Split;
import org.auscult.learn.evaluation.Baseline;
import org.auscult.learn.evaluation.ClassWeights;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.evaluation.NoAudioBaselines;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.learn.evaluation.Scores;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.Logits;
import org.auscult.learn.model.Member;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.recipe.Plan;

/**
 * Trains as {@link Training} does, and scores each network beside their vote. It keeps no model. As in the papers, nothing is
 * calibrated.
 */
public final class MemberScores {
    /** The name of the mean of several members. */
    public static final String VOTE = "vote";

    private final Map<String, List<Prediction>> predictions = new LinkedHashMap<>();
    private final Map<Guess, List<Prediction>> guesses = new LinkedHashMap<>();
    private final Classes classes;
    private final Options options;
    private final Metric metric;
    private final Parallel parallel;

    private record Guess(Baseline baseline, Metric decidedFor) {}

    private MemberScores(Classes classes, Options options, Metric metric, Parallel parallel) {
        this.classes = classes;
        this.options = options;
        this.metric = metric;
        this.parallel = parallel;
    }

    /**
     * On the test parts of all splits.
     *
     * @param metric the one for which networks that learned the classes as equally likely decide
     */
    public static MemberScores of(
            Dataset dataset, Options options, Metric metric, int threads, Consumer<String> progress) {
        try (Parallel parallel = new Parallel(threads)) {
            var scores = new MemberScores(dataset.classes(), options, metric, parallel);
            for (Split split : options.splitsOf(dataset, parallel)) {
                scores.add(split, new SplitTrainer(options, dataset, split, parallel, progress::accept));
            }
            return scores;
        }
    }

    /** By network, in the order of their training. The last is the whole system's. */
    public SequencedMap<String, Scores> byNetwork() {
        SequencedMap<String, Scores> scores = new LinkedHashMap<>();
        predictions.forEach((name, own) -> scores.put(name, Scores.withoutCurves(classes, own)));
        return scores;
    }

    /** Of each baseline, once with equal classes and once deciding for the metric. */
    public List<Scores> withoutAudio() {
        return guesses.values().stream()
                .map(own -> Scores.withoutCurves(classes, own))
                .toList();
    }

    private void add(Split split, SplitTrainer trainer) {
        List<Member> members = train(trainer, split);
        List<Example> learned = Split.usable(options.refit() ? split.heard() : split.training());
        List<Example> scored = Split.usable(split.test());
        boolean equal = trainer.design().plan().balance() == Plan.Balance.EQUAL;
        var weights = ClassWeights.of(equal ? metric : Metric.BALANCED_ACCURACY, classes, learned)
                .squareRoots();
        if (!trainer.branches().isEmpty()) {
            addAnswers(trainer.design(), trainer.branches(), scored, weights, false);
        }
        addAnswers(trainer.design(), members, scored, weights, members.size() > 1);
        addGuesses(learned, scored);
    }

    /** A refit needs a first training only to learn where to stop. */
    private List<Member> train(SplitTrainer trainer, Split split) {
        List<Member> initial = trainer.initialMembers();
        if (!options.refit()) {
            return trainer.train(initial);
        }
        if (initial.stream().map(trainer::scheduleOf).noneMatch(Schedule::stopsEarly)) {
            return trainer.trainFor(
                    initial, split.heard(), member -> trainer.scheduleOf(member).epochs());
        }
        trainer.train(initial);
        return trainer.refit(initial, split.heard(), trainer.runs());
    }

    private void addAnswers(
            Design design, List<Member> members, List<Example> scored, ClassWeights weights, boolean vote) {
        List<Logits> logits = Calibrator.of(design, members, scored, parallel).allLogits();
        for (int i = 0; i < scored.size(); i++) {
            Map<String, double[]> answers =
                    new LinkedHashMap<>(Maps.transformValues(logits.get(i).members(), Probabilities::softmax));
            if (vote) {
                answers.put(VOTE, Probabilities.mean(List.copyOf(answers.values())));
            }
            Example example = scored.get(i);
            answers.forEach((name, probabilities) -> predictions
                    .computeIfAbsent(name, key -> new ArrayList<>())
                    .add(weights.decide(example, probabilities)));
        }
    }

    private void addGuesses(List<Example> learned, List<Example> scored) {
        NoAudioBaselines baselines = NoAudioBaselines.learn(classes, learned);
        for (Metric decidedFor : EnumSet.of(Metric.BALANCED_ACCURACY, metric)) {
            var weights = ClassWeights.of(decidedFor, classes, learned);
            for (Baseline baseline : Baseline.values()) {
                List<Prediction> own =
                        guesses.computeIfAbsent(new Guess(baseline, decidedFor), key -> new ArrayList<>());
                scored.forEach(example -> own.add(weights.decide(
                        example, baselines.guess(baseline, classes, example).probabilities())));
            }
        }
    }
}
