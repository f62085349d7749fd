package org.auscult.learn.network;

import org.jspecify.annotations.Nullable;

/**
 * How one network is trained.
 *
 * @param learningRate the peak: the rate rises to it, then falls along a cosine towards the last epoch, unless the method keeps it
 * @param epochs the most that are run
 * @param patience how many epochs without a better validation loss end the training
 * @param weightDecay Adam's; null for the usual 0.05
 */
public record Schedule(
        Method method,
        double learningRate,
        int batch,
        int epochs,
        int patience,
        @Nullable Double weightDecay) {

    /** How gradients become steps. */
    public enum Method {
        /** With decoupled weight decay on every layer. */
        ADAM,
        /** With momentum, and an L2 penalty of 0.001 on the last two layers (Lella and Pja). */
        SGD,
        /** The same as {@link #ADAM} at one learning rate throughout, as the papers state theirs. */
        CONSTANT_ADAM,
        /** The same for {@link #SGD}. */
        CONSTANT_SGD;

        public boolean isSgd() {
            return this == SGD || this == CONSTANT_SGD;
        }

        boolean keepsItsRate() {
            return this == CONSTANT_ADAM || this == CONSTANT_SGD;
        }
    }

    public Schedule {
        if (!(learningRate > 0) || batch < 2 || epochs < 1 || patience < 1) {
            throw new IllegalArgumentException(
                    "The learning rate, epochs and patience must be positive, and a batch needs two segments or more");
        }
    }

    public Schedule(Method method, double learningRate, int batch, int epochs, int patience) {
        this(method, learningRate, batch, epochs, patience, null);
    }

    public static Schedule adam(double learningRate, int batch, int epochs) {
        return new Schedule(Method.ADAM, learningRate, batch, epochs, 5);
    }

    /** At one learning rate, and without early stopping. */
    public static Schedule constantAdam(double learningRate, int batch, int epochs) {
        return new Schedule(Method.CONSTANT_ADAM, learningRate, batch, epochs, epochs);
    }

    public boolean stopsEarly() {
        return patience < epochs;
    }

    public Schedule withPatience(int newPatience) {
        return new Schedule(method, learningRate, batch, epochs, newPatience, weightDecay);
    }

    public Schedule withWeightDecay(double decay) {
        return new Schedule(method, learningRate, batch, epochs, patience, decay);
    }

    /** The same method and decay with other settings. */
    public Schedule with(double newRate, int newBatch, int newEpochs, int newPatience) {
        return new Schedule(method, newRate, newBatch, newEpochs, newPatience, weightDecay);
    }
}
