package org.auscult.corpus;

import java.util.Optional;
import org.auscult.corpus.text.Words;

/** Whether a recording is in the training or the test part of a split. */
public enum Side {
    TRAIN,
    TEST;

    /** A validation part counts as training, from which validation patients are drawn. */
    public static Optional<Side> called(String name) {
        return switch (Words.slug(name).replaceFirst("-?(set|data)$", "")) {
            case "train", "training", "val", "valid", "validation", "dev" -> Optional.of(TRAIN);
            case "test", "testing" -> Optional.of(TEST);
            default -> Optional.empty();
        };
    }
}
