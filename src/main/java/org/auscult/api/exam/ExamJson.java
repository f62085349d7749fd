package org.auscult.api.exam;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.api.patient.PatientJson;
import org.auscult.clinic.analysis.ExamOpinion;
import org.auscult.clinic.exam.Alert;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.ExamStatus;
import org.auscult.clinic.exam.Presentation;
import org.auscult.clinic.worklist.WorklistEntry;
import org.jspecify.annotations.Nullable;

/**
 * An exam at a glance.
 *
 * @param alerts the danger signs, and the vital signs that are abnormal for the age
 * @param warnings a question about each vital sign that is implausible at the patient's age
 * @param replacedById the right patient's exam, if this one was moved
 * @param moved whether it came from another patient's record, by {@code openedBy} at {@code openedAt}
 * @param opinions each model's view over all positions
 * @param researchModels the models among the opinions that do not advise, and must not guide care
 * @param respiratoryRate counted from the sound, unless its sites or the noted rate contradict it
 */
public record ExamJson(
        UUID id,
        PatientJson patient,
        Instant openedAt,
        String openedBy,
        LocalDate recordedOn,
        Presentation presentation,
        List<Alert> alerts,
        List<String> warnings,
        int version,
        ExamStatus status,
        @Nullable String statusReason,
        @Nullable UUID replacedById,
        boolean moved,
        int recordings,
        long pendingAnalyses,
        List<ExamOpinion> opinions,
        List<String> researchModels,
        @Nullable Double respiratoryRate,
        long openQuestions,
        long answers,
        long unreadAnswers,
        HandOverJson handOver,
        @Nullable String conclusion,
        @Nullable PlanJson signedPlan) {

    public static ExamJson of(WorklistEntry entry) {
        Exam exam = entry.exam();
        return new ExamJson(
                exam.getId(),
                PatientJson.of(exam.getPatient()),
                exam.getOpenedAt(),
                exam.getOpenedBy().getFullName(),
                exam.getRecordedOn(),
                exam.getPresentation(),
                exam.getAlerts(),
                exam.getPresentation().doubts(exam.getPatient().getDetails(), exam.getRecordedOn()),
                exam.getVersion(),
                exam.getStatus(),
                exam.getStatusReason(),
                exam.getReplacedById(),
                exam.isMoved(),
                entry.recordings(),
                entry.pending(),
                Stream.concat(entry.opinions().stream(), entry.researchOpinions().stream())
                        .toList(),
                entry.researchOpinions().stream().map(ExamOpinion::model).toList(),
                entry.respiratoryRate(),
                entry.openQuestions(),
                entry.answers(),
                entry.unreadAnswers(),
                HandOverJson.of(exam.getHandOver()),
                entry.conclusion(),
                exam.getSignedPlan() == null ? null : PlanJson.of(exam.getSignedPlan()));
    }
}
