package org.auscult.learn.evaluation;

import java.util.Arrays;
import org.auscult.learn.data.Example;

/** A way to guess without the audio: from one fact about the recording. */
public enum Baseline {
    MAJORITY("the commonest answer"),
    DEVICE("the device alone"),
    AGE("age alone");

    private static final int[] AGE_GROUPS = {2, 6, 12, 18, 40, 60, 70};

    private final String description;

    Baseline(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    String factOf(Example example) {
        Double age = example.recording().subject().age();
        return switch (this) {
            case MAJORITY -> "";
            case DEVICE -> example.recording().device();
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
