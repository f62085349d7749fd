package org.auscult.sound;

import java.util.Locale;

/** What a recording is of, which decides the models that listen to it. */
public enum SoundKind {
    LUNG,
    HEART,
    COUGH;

    public String slug() {
        return name().toLowerCase(Locale.ROOT);
    }
}
