package org.auscult.clinic.round;

import java.io.Serializable;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.analysis.RespiratoryRate;
import org.auscult.clinic.review.Assessment;
import org.auscult.label.Finding;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/**
 * One position in one round.
 *
 * @param findings the physician's, in words; empty if none was chosen
 * @param signed whether they come from a report that stands, and not from a draft
 * @param respiratoryRate of the whole round; null unless it is sure
 */
public record ComparedTake(
        RecordingAnalysis analysis,
        String findings,
        boolean abnormal,
        boolean signed,
        @Nullable Double respiratoryRate) implements Serializable {

    static ComparedTake of(RecordingAnalysis analysis, Round round, Assessment assessment, boolean signed) {
        return new ComparedTake(
                analysis,
                assessment.findingsText(analysis.getRecording()),
                assessment.findingsIn(analysis.getRecording()).stream().anyMatch(Finding::isAbnormal),
                signed,
                RespiratoryRate.of(round.takes(), null));
    }

    /** The rate of beats or of breaths, whichever was measured; or a dash. */
    public String rate() {
        boolean heart = analysis.getRecording().getKind() == SoundKind.HEART;
        Double rate = heart ? analysis.getMeasurements().heartRate() : respiratoryRate;
        return rate == null || analysis.getRecording().getKind() == SoundKind.COUGH
                ? "–"
                : Math.round(rate) + (heart ? " beats/min" : " breaths/min");
    }
}
