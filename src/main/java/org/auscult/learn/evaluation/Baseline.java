package org.auscult.learn.evaluation;

import java.util.Arrays;
import java.util.function.IntSupplier;
import org.auscult.learn.data.Example;

/** A way to guess without hearing the body: from one fact about the recording. */
public enum Baseline {
    MAJORITY("the commonest answer"),
    DEVICE("the device alone"),
    AGE("age alone"),
    CHANNEL("the recorder's noise floor, bandwidth, level and length alone");

    /** A network gets more from the channel than a few measures do, so being barely ahead of them shows nothing. */
    private static final double CHANNEL_MARGIN = 0.05;

    /** From here on the classes come from different recorders, and no score shows that a model hears the patient. */
    private static final double CHANNEL_DECIDES = 0.85;

    private static final int[] AGE_GROUPS = {2, 6, 12, 18, 40, 60, 70};

    private final String description;

    Baseline(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    /** What the lower end of a model's interval must exceed, if this baseline has the score. */
    public double toBeat(double score) {
        if (this != CHANNEL) {
            return score;
        }
        return score >= CHANNEL_DECIDES ? 1 : score + CHANNEL_MARGIN;
    }

    /** @param channel gives the kind of its recording channel, which takes time to measure */
    String factOf(Example example, IntSupplier channel) {
        Double age = example.recording().subject().age();
        return switch (this) {
            case MAJORITY -> "";
            case DEVICE -> example.recording().device();
            case CHANNEL -> "kind " + channel.getAsInt();
            case AGE ->
                age == null
                        ? "unknown"
                        : "group "
                                + Arrays.stream(AGE_GROUPS)
                                        .filter(from -> age >= from)
                                        .count();
        };
    }
}
