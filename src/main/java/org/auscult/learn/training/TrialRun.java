package org.auscult.learn.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.network.Sample;
import org.auscult.learn.network.Torch;
import org.auscult.learn.output.Output;
import org.auscult.learn.search.Epoch;
import org.auscult.learn.search.Fitness;
import org.auscult.learn.search.Outcome;
import org.auscult.learn.search.Trial;
import org.auscult.learn.training.TrialSet.SampleRange;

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
        List<List<Sample>> recordings = index.validation().stream()
                .map(range -> IntStream.range(0, range.count())
                        .mapToObj(i -> set.sample(range, i))
                        .toList())
                .toList();
        List<Sample> balanced = IntStream.range(0, index.balanced().size())
                .mapToObj(i -> {
                    List<Sample> own = recordings.get(index.balanced().get(i));
                    return own.get(i % own.size());
                })
                .toList();
        try (var trainer = new MemberTrainer(
                index.design(), set.initialMember(trial.slot().network()), trial.schedule(), index.epochSize())) {
            while (trainer.isTraining()) {
                if (!curve.isEmpty() && trial.isHopeless(curve)) {
                    return new Outcome(Outcome.Ending.STOPPED_EARLY, curve, null);
                }
                curve.add(epoch(trainer, balanced, recordings));
                progress.accept(curve.getLast());
            }
            return new Outcome(Outcome.Ending.FINISHED, curve, null);
        } catch (UnusableDataException diverged) {
            return new Outcome(Outcome.Ending.DIVERGED, curve, diverged.getMessage());
        }
    }

    private Epoch epoch(MemberTrainer trainer, List<Sample> balanced, List<List<Sample>> recordings) {
        int batch = trial.schedule().batch();
        for (int done = 0; done < index.epochSize(); done += batch) {
            trainer.train(set.draw(batch, random));
        }
        double loss = trainer.trainingLoss();
        trainer.validate(balanced);
        ModelCard.Run run = trainer.run();
        boolean improved = run.bestEpoch() == run.validationLosses().size();
        double validationLoss = run.validationLosses().getLast();
        return new Epoch(
                loss,
                validationLoss,
                improved
                        ? trial.fitness().of(validationLoss, () -> verdicts(trainer, recordings))
                        : curve.getLast().fitness());
    }

    private List<Fitness.Verdict> verdicts(MemberTrainer trainer, List<List<Sample>> recordings) {
        List<float[][]> logits =
                trainer.answer(recordings.stream().flatMap(List::stream).toList());
        List<Fitness.Verdict> verdicts = new ArrayList<>();
        int next = 0;
        for (SampleRange range : index.validation()) {
            verdicts.add(new Fitness.Verdict(range.outcome(), outcomeOf(logits.subList(next, next + range.count()))));
            next += range.count();
        }
        return verdicts;
    }

    /** Before calibration, so a finding is present if it is likelier than not. */
    private int outcomeOf(List<float[][]> segments) {
        Output output = index.design().output();
        List<double[]> steps = segments.stream()
                .flatMap(Arrays::stream)
                .map(step -> IntStream.range(0, step.length)
                        .mapToDouble(i -> step[i])
                        .toArray())
                .toList();
        double[] evenOdds = new double[output.classes().size()];
        Arrays.fill(evenOdds, 0.5);
        return output.classes().decide(output.probabilities(output.pool(segments, steps)), evenOdds);
    }
}
