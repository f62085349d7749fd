package org.auscult.learn.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.auscult.learn.Probabilities;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.network.Lesson;
import org.auscult.learn.network.Torch;
import org.auscult.learn.search.Epoch;
import org.auscult.learn.search.Fitness;
import org.auscult.learn.search.Outcome;
import org.auscult.learn.search.Trial;
import org.auscult.learn.training.TrialSet.Shelf;

/** Trains one network with one particle's settings. A JVM runs one at a time, since libtorch has a single seed. */
public final class TrialRun {

    private final TrialSet set;
    private final TrialSet.Index index;
    private final Trial trial;
    private final RandomGenerator random;
    private final List<Epoch> curve = new ArrayList<>();

    private TrialRun(TrialSet set, Trial trial) {
        this.set = set;
        this.index = set.index();
        this.trial = trial;
        this.random = new SplittableRandom(index.seed());
    }

    /** The trial set is a file that {@link TrialSetWriter} wrote. */
    public static synchronized Outcome of(Path trialSet, Trial trial, Consumer<Epoch> progress) throws IOException {
        try (TrialSet set = new TrialSet(trialSet)) {
            return new TrialRun(set, trial).run(progress);
        }
    }

    private Outcome run(Consumer<Epoch> progress) {
        Torch.seed(index.seed());
        List<List<Lesson>> recordings = index.validation().stream()
                .map(shelf -> IntStream.range(0, shelf.count())
                        .mapToObj(i -> set.lesson(shelf, i))
                        .toList())
                .toList();
        List<Lesson> balanced = IntStream.range(0, index.balanced().size())
                .mapToObj(i -> {
                    List<Lesson> own = recordings.get(index.balanced().get(i));
                    return own.get(i % own.size());
                })
                .toList();
        try (var pupil =
                new MemberTrainer(index.design(), set.beginner(trial.slot().network()), trial.schedule(), index.epochSize())) {
            while (pupil.learning()) {
                if (!curve.isEmpty() && trial.isHopeless(curve)) {
                    return new Outcome(Outcome.Ending.STOPPED_EARLY, curve, null);
                }
                curve.add(epoch(pupil, balanced, recordings));
                progress.accept(curve.getLast());
            }
            return new Outcome(Outcome.Ending.FINISHED, curve, null);
        } catch (UnusableDataException diverged) {
            return new Outcome(Outcome.Ending.DIVERGED, curve, diverged.getMessage());
        }
    }

    private Epoch epoch(MemberTrainer pupil, List<Lesson> balanced, List<List<Lesson>> recordings) {
        int batch = trial.schedule().batch();
        for (int done = 0; done < index.epochSize(); done += batch) {
            pupil.study(set.draw(batch, random));
        }
        double loss = pupil.trainingLoss();
        pupil.examine(balanced);
        ModelCard.Run run = pupil.run();
        boolean improved = run.bestEpoch() == run.validationLosses().size();
        return new Epoch(
                loss,
                run.validationLosses().getLast(),
                improved ? fitness(pupil, recordings) : curve.getLast().fitness());
    }

    private double fitness(MemberTrainer pupil, List<List<Lesson>> recordings) {
        List<float[][]> logits =
                pupil.answer(recordings.stream().flatMap(List::stream).toList());
        List<Fitness.Verdict> verdicts = new ArrayList<>();
        int next = 0;
        for (Shelf shelf : index.validation()) {
            verdicts.add(new Fitness.Verdict(shelf.outcome(), outcomeOf(logits.subList(next, next + shelf.count()))));
            next += shelf.count();
        }
        return trial.fitness().of(verdicts);
    }

    /** The class with the highest mean probability, or the findings that are likelier than not somewhere. */
    private int outcomeOf(List<float[][]> segments) {
        Classes classes = index.design().classes();
        List<double[]> logits = segments.stream().map(Probabilities::pooled).toList();
        double[] scores = classes.exclusive()
                ? Probabilities.mean(logits.stream().map(Probabilities::softmax).toList())
                : IntStream.range(0, classes.size())
                        .mapToDouble(finding -> logits.stream()
                                .mapToDouble(one -> one[finding])
                                .max()
                                .orElseThrow())
                        .toArray();
        return classes.decide(scores, new double[classes.size()]);
    }
}
