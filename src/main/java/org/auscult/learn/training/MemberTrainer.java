package org.auscult.learn.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.Member;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.network.Learner;
import org.auscult.learn.network.Lesson;
import org.auscult.learn.network.Loss;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.network.Weights;

/** One network's way through the epochs, with early stopping on the validation loss. */
final class MemberTrainer implements AutoCloseable {

    private final Member beginner;
    private final Schedule schedule;
    private final Learner learner;
    private final List<Double> validationLosses = new ArrayList<>();
    private Weights best;
    private int bestEpoch;
    private double lossSum;
    private int studied;
    private int segmentsPerEpoch;

    MemberTrainer(Design design, Member beginner, Schedule schedule, int epochSize) {
        this.beginner = beginner;
        this.schedule = schedule;
        this.learner = new Learner(
                design.layers(beginner.network()),
                design.frontEnd().blank(),
                beginner.weights(),
                design.classes().exclusive() ? Loss.ONE_CLASS : Loss.ANY_FINDINGS,
                schedule,
                epochSize);
        this.best = learner.weights();
    }

    String name() {
        return beginner.name();
    }

    boolean learning() {
        int epochs = validationLosses.size();
        return epochs < schedule.epochs() && epochs - bestEpoch < schedule.patience();
    }

    void study(List<Lesson> lessons) {
        lossSum += learner.study(lessons);
        studied += lessons.size();
        if (!Double.isFinite(lossSum)) {
            throw diverged();
        }
    }

    /** Ends an epoch, and says how it went. */
    String examine(List<Lesson> validation) {
        double loss = learner.examine(validation);
        if (!Double.isFinite(loss)) {
            throw diverged();
        }
        if (bestEpoch == 0 || loss < validationLosses.get(bestEpoch - 1)) {
            best = learner.weights();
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
        segmentsPerEpoch = studied;
        lossSum = 0;
        studied = 0;
        return line;
    }

    /** The mean loss of the epoch under way. */
    double trainingLoss() {
        return lossSum / studied;
    }

    /** Logits by lesson, step and class, as of the last examination. */
    List<float[][]> answer(List<Lesson> lessons) {
        return learner.answer(lessons);
    }

    Member best() {
        return new Member(name(), beginner.network(), best);
    }

    Member latest() {
        return new Member(name(), beginner.network(), learner.weights());
    }

    ModelCard.Run run() {
        return new ModelCard.Run(schedule, segmentsPerEpoch, best.count(), bestEpoch, List.copyOf(validationLosses));
    }

    private UnusableDataException diverged() {
        return new UnusableDataException("The training of " + name() + " diverged. Try a lower learning rate.");
    }

    @Override
    public void close() {
        learner.close();
    }
}
