package org.auscult.learn.model;

import org.auscult.base.Slugs;
import org.auscult.learn.data.Target;
import org.auscult.sound.SoundKind;

/** What a model is for. The portal has one active model for each. */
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

    /** Whether a model of this target gives the kind of answer that the task is shown as. */
    public boolean accepts(Target target) {
        return switch (target) {
            case DIAGNOSIS -> true;
            case FINDINGS -> this != LUNG_DISEASE;
            case CYCLES, BREATHS -> this == LUNG_FINDINGS;
            case SEGMENTS -> this == HEART;
        };
    }

    public String slug() {
        return Slugs.of(this);
    }
}
