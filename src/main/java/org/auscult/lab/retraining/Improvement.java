package org.auscult.lab.retraining;

import org.auscult.learn.network.Schedule;

/** A retraining that starts from the active model, needs no settings, and is compared with that model at its end. */
public enum Improvement {
    /** The networks go on learning. */
    FINE_TUNE,
    /** The networks stay as they are, and only the probabilities and thresholds are fitted again. */
    RECALIBRATE;

    /** Small steps, so that the networks keep what they knew. */
    private static final double RATE_SHARE = 1 / 3.0;

    private static final int EPOCHS = 10;

    static Schedule fineTuning(Schedule usual) {
        return usual.with(usual.learningRate() * RATE_SHARE, usual.batch(), EPOCHS, EPOCHS);
    }
}
