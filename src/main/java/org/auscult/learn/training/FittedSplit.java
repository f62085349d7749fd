package org.auscult.learn.training;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.auscult.learn.Parallel;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Split;
import org.auscult.learn.evaluation.NoAudioBaselines;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.learn.model.Calibration;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.Member;
import org.auscult.learn.model.Model;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.model.Opinion;
import org.auscult.learn.model.Task;
import org.jspecify.annotations.Nullable;

/**
 * A finished model and its no-audio baselines, made from the training and validation parts of one split.
 *
 * @param validation answers for the validation patients, from before any refit
 * @param calibrator holds the logits behind those answers
 */
record FittedSplit(
        Split split,
        Model model,
        List<Prediction> validation,
        NoAudioBaselines guesser,
        Map<String, ModelCard.Run> runs,
        Calibrator calibrator) {

    /** @param checkpoint gives the networks from before, or trains them */
    static FittedSplit on(
            Split split,
            Dataset dataset,
            Options options,
            Function<Supplier<Checkpoints.Fold>, Checkpoints.Fold> checkpoint,
            Parallel parallel,
            TrainingProgress progress) {
        SplitTrainer trainer = new SplitTrainer(options, dataset, split, parallel, progress);
        List<Member> initial = trainer.initialMembers();
        Checkpoints.Fold trained = checkpoint.apply(() -> new Checkpoints.Fold(trainer.train(initial), trainer.runs()));
        List<Member> members = trained.members();
        progress.accept("Calibrating on the validation patients");
        progress.reached(Milestone.startOf(Milestone.Phase.CALIBRATING));
        Calibrator calibrator = Calibrator.of(trainer.design(), members, Split.usable(split.validation()), parallel);
        Model model = calibrated(
                options.task(),
                options.origin().findings().orElse(null),
                trainer.design(),
                members,
                calibrator,
                split,
                parallel);
        List<Prediction> validation = model.predict(split.validation(), parallel);
        if (options.refit()) {
            // The calibration stays: it could not be fitted on patients whom the networks have heard.
            List<Member> refitted = trainer.refit(initial, split.heard(), trained.runs());
            model = model.with(refitted);
        }
        List<Example> learned = options.refit() ? split.heard() : split.training();
        return new FittedSplit(
                split,
                model,
                validation,
                NoAudioBaselines.learn(dataset.classes(), Split.usable(learned)),
                trained.runs(),
                calibrator);
    }

    /**
     * A model of all patients. Nobody is left to validate it, so its epochs are the median of the folds' best, and its
     * calibration comes from the folds' answers for their validation patients.
     */
    static FittedSplit onAll(
            List<FittedSplit> folds, Dataset dataset, Options options, Parallel parallel, TrainingProgress progress) {
        FittedSplit first = folds.getFirst();

        SplitTrainer trainer = new SplitTrainer(
                options.forFinalModel(),
                dataset,
                new Split(first.split().all(), first.split().validation(), List.of()),
                parallel,
                progress);
        List<Member> members =
                trainer.trainFor(trainer.initialMembers(), member -> medianBestEpoch(folds, member.network()));
        return ofAll(folds, trainer.design(), members, first.runs(), parallel);
    }

    /** A model of the folds' own networks, so that its thresholds were fitted on the very networks that use them. */
    static FittedSplit joined(List<FittedSplit> folds, Parallel parallel) {
        List<Member> members = new ArrayList<>();
        Map<String, ModelCard.Run> runs = new LinkedHashMap<>();
        for (int fold = 0; fold < folds.size(); fold++) {
            FittedSplit own = folds.get(fold);
            for (Member member : own.model().members()) {
                String name = member.name() + "-fold-" + (fold + 1);
                members.add(new Member(
                        name,
                        member.network(),
                        member.weights(),
                        own.model().design().scaling()));
                runs.put(
                        name,
                        requireNonNull(own.runs().get(member.name()))
                                .testedOn(own.split().test()));
            }
        }
        return ofAll(folds, folds.getFirst().model().design(), members, runs, parallel);
    }

    private static FittedSplit ofAll(
            List<FittedSplit> folds,
            Design design,
            List<Member> members,
            Map<String, ModelCard.Run> runs,
            Parallel parallel) {
        FittedSplit first = folds.getFirst();
        var calibrator = new Calibrator(
                design.classes(),
                folds.stream()
                        .flatMap(fold -> fold.calibrator().examples().stream())
                        .toList(),
                folds.stream()
                        .flatMap(fold -> fold.calibrator().allLogits().stream())
                        .toList());
        Split split = new Split(first.split().all(), List.of(), List.of());
        Model model = calibrated(
                first.model().task(), first.model().findings(), design, members, calibrator, split, parallel);
        return new FittedSplit(
                split,
                model,
                List.of(),
                NoAudioBaselines.learn(design.classes(), Split.usable(split.training())),
                runs,
                calibrator);
    }

    /** The same networks, calibrated on the split's validation patients. It needs no training patients. */
    static FittedSplit recalibrated(ModelBundle bundle, Split split, Parallel parallel) {
        Model before = bundle.model();
        List<Example> usable = before.completed(Split.usable(split.validation()), parallel);
        Calibrator calibrator = Calibrator.of(before.design(), before.members(), usable, parallel);
        Model model = before.with(calibrator.refit(before.calibration()));
        return new FittedSplit(
                split,
                model,
                model.predict(split.validation(), parallel),
                NoAudioBaselines.learn(before.design().classes(), usable),
                bundle.card().networks(),
                calibrator);
    }

    private static int medianBestEpoch(List<FittedSplit> folds, String network) {
        int[] epochs = folds.stream()
                .flatMap(fold -> fold.model().members().stream()
                        .filter(member -> member.network().equals(network))
                        .map(member -> requireNonNull(fold.runs().get(member.name()))))
                .mapToInt(ModelCard.Run::bestEpoch)
                .sorted()
                .toArray();
        return epochs[epochs.length / 2];
    }

    private static Model calibrated(
            Task task,
            @Nullable ModelBundle findings,
            Design design,
            List<Member> members,
            Calibrator calibrator,
            Split split,
            Parallel parallel) {
        Calibration calibration = calibrator.fit();
        List<Opinion> opinions = calibrator.allLogits().stream()
                .map(raw -> calibration.interpret(design.classes(), raw))
                .toList();
        return new Model(
                task,
                design,
                members,
                calibration,
                DoubtRulesFitter.fit(split, calibrator.examples(), opinions, parallel),
                findings);
    }
}
