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
    EVENT_F1;

    public String slug() {
        return Slugs.of(this);
    }
}
