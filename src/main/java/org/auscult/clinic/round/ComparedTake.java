package org.auscult.clinic.round;

import java.io.Serializable;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.term.Finding;

/**
 * One position in one round.
 *
 * @param findings the physician's, in words; empty if none was chosen
 * @param signed whether they come from a report that stands, and not from a draft
 */
public record ComparedTake(RecordingAnalysis analysis, String findings, boolean abnormal, boolean signed)
        implements Serializable {

    static ComparedTake of(RecordingAnalysis analysis, Assessment assessment, boolean signed) {
        return new ComparedTake(
                analysis,
                assessment.findingsText(analysis.getRecording()),
                assessment.findingsIn(analysis.getRecording()).stream().anyMatch(Finding::isAbnormal),
                signed);
    }
}
