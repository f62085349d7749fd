package org.auscult.clinic.analysis;

import org.auscult.learn.analysis.TaskResult;

/**
 * A recording's priority on the worklist. An abnormal sound comes before a suggested disease, that before a recording
 * that the models could not judge or
 * doubted, and that before a normal one. Within each rank, the probability decides.
 */
public final class Concern {

    /** Everything above this was flagged by a model. */
    public static final double UNJUDGED = 1;

    private static final double DISEASE = 2;
    private static final double FINDING = 4;

    private Concern() {}

    static double of(RecordingAnalysis analysis) {
        double highest =
                analysis.getOpinions().stream().mapToDouble(Concern::of).max().orElse(UNJUDGED);
        return analysis.isDoubtful() ? Math.max(UNJUDGED, highest) : highest;
    }

    private static double of(TaskResult opinion) {
        if (opinion.isUndecided()) {
            return UNJUDGED;
        }
        if (opinion.abnormalClasses().isEmpty()) {
            return opinion.abnormality() / 2;
        }
        return (opinion.isAboutDisease() ? DISEASE : FINDING) + opinion.abnormality();
    }
}
