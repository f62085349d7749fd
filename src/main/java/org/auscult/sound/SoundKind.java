package org.auscult.sound;

import org.auscult.base.Slugs;

/** The kind of body sound in a recording, which decides the models that analyse it. */
public enum SoundKind {
    LUNG,
    HEART,
    COUGH;

    public String slug() {
        return Slugs.of(this);
    }
}
