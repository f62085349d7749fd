package org.auscult.corpus.annotation;

/** What a user can say of times that a label file gives without a unit. */
public enum UnitOfTime {
    S,
    MS,
    SAMPLES;

    public double perSecond(double sampleRate) {
        return switch (this) {
            case S -> 1;
            case MS -> 1000;
            case SAMPLES -> sampleRate;
        };
    }
}
