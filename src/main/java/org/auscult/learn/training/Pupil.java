package org.auscult.learn.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.model.Member;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.network.Learner;
import org.auscult.learn.network.Lesson;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.network.Weights;

/** One network's way through the epochs, with early stopping on the validation loss. */
final class Pupil implements AutoCloseable {

    private final String name;
    private final String network;
    private final Schedule schedule;
    private final Learner learner;
    private final List<Double> validationLosses = new ArrayList<>();
    private Weights best;
    private int bestEpoch;
    private double lossSum;
    private int studied;
    private int segmentsPerEpoch;

    Pupil(String name, String network, Schedule schedule, Learner learner) {
        this.name = name;
        this.network = network;
        this.schedule = schedule;
        this.learner = learner;
        this.best = learner.weights();
    }

    boolean learning() {
        int epochs = validationLosses.size();
        return epochs < schedule.epochs() && epochs - bestEpoch < schedule.patience();
    }

    void study(List<Lesson> lessons) {
        lossSum += learner.study(lessons);
        studied += lessons.size();
    }

    /** Ends an epoch, and says how it went. */
    String examine(List<Lesson> validation) {
        double loss = learner.examine(validation);
        if (!Double.isFinite(loss)) {
            throw new UnusableDataException("The training of " + name + " diverged. Try a lower learning rate.");
        }
        if (bestEpoch == 0 || loss < validationLosses.get(bestEpoch - 1)) {
            best = learner.weights();
            bestEpoch = validationLosses.size() + 1;
        }
        validationLosses.add(Math.round(loss * 1e5) / 1e5);
        String line = String.format(
                Locale.ROOT,
                "%-16s epoch %d/%d  loss %.3f  validation %.3f  best epoch %d",
                name,
                validationLosses.size(),
                schedule.epochs(),
                lossSum / studied,
                loss,
                bestEpoch);
        segmentsPerEpoch = studied;
        lossSum = 0;
        studied = 0;
        return line;
    }

    Member member() {
        return new Member(name, network, best);
    }

    ModelCard.Run run() {
        return new ModelCard.Run(schedule, segmentsPerEpoch, best.count(), bestEpoch, List.copyOf(validationLosses));
    }

    @Override
    public void close() {
        learner.close();
    }
}
