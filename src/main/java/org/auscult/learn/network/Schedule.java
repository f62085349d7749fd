package org.auscult.learn.network;

/**
 * How one network is trained.
 *
 * @param learningRate the peak: the rate rises to it, then falls along a cosine towards the last epoch
 * @param epochs the most that are run
 * @param patience how many epochs without a better validation loss end the training
 */
public record Schedule(Method method, double learningRate, int batch, int epochs, int patience) {

    /** How gradients become steps. */
    public enum Method {
        /** With decoupled weight decay on every layer. */
        ADAM,
        /** With momentum, and an L2 penalty of 0.001 on the last two layers (Lella and Pja). */
        SGD
    }

    public Schedule {
        if (!(learningRate > 0) || batch < 2 || epochs < 1 || patience < 1) {
            throw new IllegalArgumentException(
                    "The learning rate, epochs and patience must be positive, and a batch needs two segments or more");
        }
    }

    public static Schedule adam(double learningRate, int batch, int epochs) {
        return new Schedule(Method.ADAM, learningRate, batch, epochs, 5);
    }

    public Schedule withPatience(int newPatience) {
        return new Schedule(method, learningRate, batch, epochs, newPatience);
    }
}
