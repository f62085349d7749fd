package org.auscult.learn.model;

import org.auscult.base.Slugs;
import org.auscult.learn.data.Target;
import org.auscult.sound.SoundKind;

/** A question that one model at a time answers. */
public enum Task {
    LUNG_DISEASE(SoundKind.LUNG, Target.DIAGNOSIS),
    LUNG_FINDINGS(SoundKind.LUNG, Target.FINDINGS),
    HEART(SoundKind.HEART, Target.DIAGNOSIS),
    COUGH(SoundKind.COUGH, Target.DIAGNOSIS);

    private final SoundKind kind;
    private final Target usualTarget;

    Task(SoundKind kind, Target usualTarget) {
        this.kind = kind;
        this.usualTarget = usualTarget;
    }

    public SoundKind kind() {
        return kind;
    }

    public Target usualTarget() {
        return usualTarget;
    }

    public String slug() {
        return Slugs.of(this);
    }
}
