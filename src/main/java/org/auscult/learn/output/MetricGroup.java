package org.auscult.learn.output;

/** Figures that suit only some kinds of {@link Output}. */
public enum MetricGroup {
    /** The calibration of the likeliest class, for which one temperature is fitted. */
    LIKELIEST_CLASS,
    /** The calibration of each class, for which Platt scaling is fitted. */
    EACH_CLASS,
    /** The F1 of events, for which a threshold for each class is fitted. */
    EVENTS,
    /** The F1 of S1 and S2, and the heart rate. */
    BEATS,
    /** The accuracy of a murmur's timing, for which the probability from which it is named is fitted. */
    MURMUR_TIMING,
    /** The respiratory rate. */
    BREATHS,
    /** The findings reported and the false alarms, also in each person's whole exam, for which the threshold is fitted. */
    EXAM,
    /** Each person's mean over their sites. */
    PERSON_MEAN,
    /** Each person's most abnormal recording, and the weighted accuracy of that. */
    PERSON_HIGHEST,
    /** The shares of recordings that are declined or doubted, for which the limits are fitted. Poor recordings teach it. */
    QUALITY,
    /** The ICBHI score, for which the classes' biases are fitted. */
    ICBHI_SCORE
}
