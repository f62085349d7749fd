package org.auscult.learn.training;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.Member;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.network.NetworkTrainer;
import org.auscult.learn.network.Sample;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.network.Weights;

/** Trains one network, with early stopping on the validation loss. */
final class MemberTrainer implements AutoCloseable {

    private final Member initial;
    private final Schedule schedule;
    private final NetworkTrainer trainer;
    private final List<Double> validationLosses = new ArrayList<>();
    private Weights best;
    private int bestEpoch;
    private double lossSum;
    private int seen;
    private int segmentsPerEpoch;
    private Duration lastDuration = Duration.ZERO;

    MemberTrainer(Design design, Member initial, Schedule schedule, int epochSize) {
        this.initial = initial;
        this.schedule = schedule;
        this.trainer = new NetworkTrainer(
                design.layers(initial.network()),
                design.blank(),
                initial.weights(),
                design.output().loss(),
                schedule,
                epochSize);
        this.best = trainer.weights();
    }

    String name() {
        return initial.name();
    }

    boolean isTraining() {
        int epochs = validationLosses.size();
        return epochs < schedule.epochs() && epochs - bestEpoch < schedule.patience();
    }

    void train(List<Sample> samples) {
        long start = System.nanoTime();
        lossSum += trainer.train(samples);
        lastDuration = Duration.ofNanos(System.nanoTime() - start);
        seen += samples.size();
        if (!Double.isFinite(lossSum)) {
            throw diverged();
        }
    }

    /** How long the last call of {@link #train} took. */
    Duration lastDuration() {
        return lastDuration;
    }

    /** Ends an epoch, and says how it went. */
    String validate(List<Sample> validation) {
        double loss = trainer.validate(validation);
        if (!Double.isFinite(loss)) {
            throw diverged();
        }
        if (bestEpoch == 0 || loss < validationLosses.get(bestEpoch - 1)) {
            best = trainer.weights();
            bestEpoch = validationLosses.size() + 1;
        }
        validationLosses.add(Math.round(loss * 1e5) / 1e5);
        String line = String.format(
                Locale.ROOT,
                "%-16s epoch %d/%d  loss %.3f  validation %.3f  best epoch %d",
                name(),
                validationLosses.size(),
                schedule.epochs(),
                trainingLoss(),
                loss,
                bestEpoch);
        segmentsPerEpoch = seen;
        lossSum = 0;
        seen = 0;
        return line;
    }

    /** The mean loss of the epoch under way. */
    double trainingLoss() {
        return lossSum / seen;
    }

    /** Logits by sample, step and class, as of the last validation. */
    List<float[][]> answer(List<Sample> samples) {
        return trainer.answer(samples);
    }

    Member best() {
        return new Member(name(), initial.network(), best);
    }

    Member latest() {
        return new Member(name(), initial.network(), trainer.weights());
    }

    ModelCard.Run run() {
        return new ModelCard.Run(
                schedule, segmentsPerEpoch, best.count(), bestEpoch, List.copyOf(validationLosses), null);
    }

    private UnusableDataException diverged() {
        return new UnusableDataException("The training of " + name() + " diverged. Try a lower learning rate.");
    }

    @Override
    public void close() {
        trainer.close();
    }
}
