package org.auscult.learn.evaluation;

import org.auscult.base.Slugs;

/** The figures that are reported. One that the data cannot give, such as the AUROC of an absent class, is left out. */
public enum Metric {
    ACCURACY,
    /** The mean sensitivity of the outcomes that occur. */
    BALANCED_ACCURACY,
    /** The mean of two shares: abnormal examples given their exact outcome, and normal ones called normal. */
    ICBHI_SCORE,
    KAPPA,
    MCC,
    /** Of each class against the rest; overall, their mean. */
    AUROC,
    /** The mean gap between stated probability and frequency, in ten bins. */
    CALIBRATION_ERROR,
    SENSITIVITY,
    SPECIFICITY,
    PRECISION,
    F1,
    /** Of findings placed in time. See {@link EventMatch}. */
    EVENT_F1,
    /** Of S1 and S2 within 60 ms. See {@link BeatScores} for this and the next three. */
    BEAT_F1,
    /** The share of recordings with regular marked beats in half of their time for which a heart rate was given. */
    RATE_GIVEN,
    /** The share of those rates that lie within 5 a minute of the marked beats' rate. */
    RATE_ACCURACY,
    /** The share of the timings named for murmurs that are the marked ones. */
    TIMING_ACCURACY,
    /** The score of the PhysioNet Challenge 2022, by person. See {@link PersonFusion}. */
    WEIGHTED_ACCURACY,
    /** The share of the labelled findings that were reported. See {@link FindingScores} for this and the next four. */
    FINDINGS_REPORTED,
    /** The share of the recordings or exams without a finding for which one was reported. */
    FALSE_ALARMS,
    /** The same among the recordings of patients who have a finding in another. */
    FALSE_ALARMS_IN_ILL,
    /** The share of recordings with even marked breaths for which a respiratory rate was given. */
    BREATH_RATE_GIVEN,
    /** The share of those rates that lie within 3 a minute of the marked breaths' rate. */
    BREATH_RATE_ACCURACY,
    /** For normal, abnormal or poor. See {@link SprSoundScore}. */
    SPRSOUND_3_CLASSES,
    /** For normal, wheeze, crackle, both or poor. */
    SPRSOUND_5_CLASSES;

    public String slug() {
        return Slugs.of(this);
    }
}
