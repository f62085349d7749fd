package org.auscult.learn.training;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.function.Consumer;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Split;
import org.auscult.learn.evaluation.Baseline;
import org.auscult.learn.evaluation.NoAudioBaselines;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.learn.evaluation.Scores;
import org.auscult.learn.model.Calibration;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.Logits;
import org.auscult.learn.model.Member;
import org.auscult.learn.model.Opinion;

/** Trains as {@link Training} does, and scores each network beside their vote. It keeps no model. */
public final class MemberScores {
    /** The name of the mean of several members. */
    public static final String VOTE = "vote";

    private final Map<String, List<Prediction>> predictions = new LinkedHashMap<>();
    private final Map<Baseline, List<Prediction>> guesses = new EnumMap<>(Baseline.class);
    private final Classes classes;

    private MemberScores(Classes classes) {
        this.classes = classes;
    }

    /** On the test parts of all splits, or on their validation parts if the options leave those unopened. */
    public static MemberScores of(Dataset dataset, Options options, int threads, Consumer<String> progress) {
        var scores = new MemberScores(dataset.classes());
        try (Parallel parallel = new Parallel(threads)) {
            for (Split split : options.splitsOf(dataset, parallel)) {
                var trainer = new SplitTrainer(options, dataset, split, parallel, progress::accept);
                List<Member> members = trainer.train(trainer.initialMembers());
                List<Example> scored = Split.usable(options.test() ? split.test() : split.validation());
                scores.add(trainer.design(), trainer.branches(), split, scored, false, parallel);
                scores.add(trainer.design(), members, split, scored, members.size() > 1, parallel);
                scores.addGuesses(split, scored);
            }
        }
        return scores;
    }

    /** By network, in the order of their training. The last is the whole system's. */
    public SequencedMap<String, Scores> byNetwork() {
        SequencedMap<String, Scores> scores = new LinkedHashMap<>();
        predictions.forEach((name, own) -> scores.put(name, Scores.withoutCurves(classes, own)));
        return scores;
    }

    public Map<Baseline, Scores> withoutAudio() {
        Map<Baseline, Scores> scores = new EnumMap<>(Baseline.class);
        guesses.forEach((baseline, own) -> scores.put(baseline, Scores.withoutCurves(classes, own)));
        return scores;
    }

    private void add(
            Design design, List<Member> members, Split split, List<Example> scored, boolean vote, Parallel parallel) {
        if (members.isEmpty()) {
            return;
        }
        Calibration calibration = Calibrator.of(design, members, Split.usable(split.validation()), parallel)
                .fit();
        List<Logits> logits = Calibrator.of(design, members, scored, parallel).allLogits();
        for (int i = 0; i < scored.size(); i++) {
            Example example = scored.get(i);
            Opinion opinion = calibration.interpret(classes, logits.get(i));
            opinion.members().forEach((name, probabilities) -> add(name, example, probabilities));
            if (vote) {
                add(VOTE, example, opinion.probabilities());
            }
        }
    }

    private void add(String name, Example example, double[] probabilities) {
        predictions
                .computeIfAbsent(name, key -> new ArrayList<>())
                .add(new Prediction(example, probabilities, classes.decide(probabilities, new double[0])));
    }

    private void addGuesses(Split split, List<Example> scored) {
        NoAudioBaselines baselines = NoAudioBaselines.learn(classes, Split.usable(split.training()));
        for (Baseline baseline : Baseline.values()) {
            scored.forEach(example -> guesses.computeIfAbsent(baseline, key -> new ArrayList<>())
                    .add(baselines.guess(baseline, classes, example)));
        }
    }
}
