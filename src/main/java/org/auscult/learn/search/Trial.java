package org.auscult.learn.search;

import java.util.List;
import org.auscult.learn.network.Schedule;

/**
 * One network to be trained with one particle's settings. With the data and the seed, this decides its outcome.
 *
 * @param bar for each epoch, the fitness below which it is stopped as hopeless; empty if it never is
 */
public record Trial(Slot slot, Schedule schedule, Fitness fitness, List<Double> bar) {

    /** The first epochs warm the learning rate up, and say little. */
    private static final int GRACE_EPOCHS = 2;

    public boolean isHopeless(List<Epoch> curve) {
        int epochs = curve.size();
        return !bar.isEmpty()
                && epochs >= Math.max(GRACE_EPOCHS, schedule.epochs() / 10)
                && curve.getLast().fitness() < bar.get(Math.min(epochs, bar.size()) - 1);
    }
}
