package org.auscult.lab.monitoring;

/**
 * Recordings, by whether their reports agree with a model.
 *
 * @param abnormalAgreed those of the agreed in which the physician found something that the model has a class for
 */
public record Counts(
        long agreed, long disagreed, long abstained, long unjudged, long abnormalAgreed, long abnormalDisagreed) {

    static final Counts NONE = new Counts(0, 0, 0, 0, 0, 0);

    Counts plus(Counts other) {
        return new Counts(
                agreed + other.agreed,
                disagreed + other.disagreed,
                abstained + other.abstained,
                unjudged + other.unjudged,
                abnormalAgreed + other.abnormalAgreed,
                abnormalDisagreed + other.abnormalDisagreed);
    }

    /** From 0 to 1, or NaN if no answer could be judged. */
    public double share() {
        return (double) agreed / (agreed + disagreed);
    }
}
