package org.auscult.sound;

import org.auscult.base.Slugs;

/** What a recording is of, which decides the models that listen to it. */
public enum SoundKind {
    LUNG,
    HEART,
    COUGH;

    public String slug() {
        return Slugs.of(this);
    }
}
