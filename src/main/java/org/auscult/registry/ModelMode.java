package org.auscult.registry;

/** What a model's results are used for. */
public enum ModelMode {
    /** They are shown, flag exams, order the worklist, can be accepted into a review, and are printed. */
    ADVISES,
    /** They are stored and compared with signed reports, and a clinician sees them only in a closed panel. */
    RESEARCH,
    /** The model does not run, and its earlier results are not shown. */
    OFF
}
