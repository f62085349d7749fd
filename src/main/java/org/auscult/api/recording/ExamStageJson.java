package org.auscult.api.recording;

import java.time.LocalDate;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.HandOver;
import org.auscult.clinic.exam.HandOverStage;
import org.auscult.clinic.exam.Urgency;

/** Where a recording's exam stands. It tells nothing of the patient, so reading it is not audited. */
public record ExamStageJson(LocalDate recordedOn, HandOverStage stage, Urgency urgency, int version) {
    static ExamStageJson of(Exam exam) {
        HandOver handOver = exam.getHandOver();
        return new ExamStageJson(
                exam.getRecordedOn(), handOver.getStage(), handOver.getUrgency(), handOver.getVersion());
    }
}
