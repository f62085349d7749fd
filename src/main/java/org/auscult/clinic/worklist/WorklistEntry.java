package org.auscult.clinic.worklist;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.clinic.analysis.AnalysisState;
import org.auscult.clinic.analysis.ExamOpinion;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.analysis.RespiratoryRate;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.ExamStatus;
import org.auscult.clinic.question.Question;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.report.SignedReport;
import org.auscult.clinic.term.CarePlan;
import org.jspecify.annotations.Nullable;

/**
 * An exam at a glance. A voided one shows nothing that was heard in it, since that may be another patient's.
 *
 * @param pending the recordings that wait for analysis
 * @param poor the recordings that may be worth making again, or whose analysis failed
 * @param conclusion what the latest report says, if there is one
 * @param wheezeShare the highest of any recording; null unless an advising model measured it
 */
public record WorklistEntry(
        Exam exam,
        int recordings,
        long pending,
        long poor,
        List<ExamOpinion> opinions,
        List<ExamOpinion> researchOpinions,
        @Nullable Double respiratoryRate,
        long openQuestions,
        long answers,
        long unreadAnswers,
        @Nullable String conclusion,
        @Nullable CarePlan plan,
        @Nullable Double wheezeShare) {

    static WorklistEntry of(
            Exam exam, List<RecordingAnalysis> analyses, List<Question> questions, List<SignedReport> reports) {
        if (exam.getStatus() == ExamStatus.VOIDED) {
            return new WorklistEntry(
                    exam, analyses.size(), 0, 0, List.of(), List.of(), null, 0, 0, 0, null, null, null);
        }
        long answers = questions.stream()
                .filter(question -> question.getAnswer() != null)
                .count();
        ReportContent report = reports.isEmpty() ? null : reports.getFirst().getContent();
        return new WorklistEntry(
                exam,
                analyses.size(),
                analyses.stream()
                        .filter(analysis -> analysis.getState() == AnalysisState.PENDING)
                        .count(),
                analyses.stream()
                        .filter(analysis ->
                                analysis.getQuality().suggestsRetake() || analysis.getState() == AnalysisState.FAILED)
                        .count(),
                ExamOpinion.of(analyses),
                ExamOpinion.inResearch(analyses),
                RespiratoryRate.ofExam(exam, analyses),
                questions.size() - answers,
                answers,
                questions.stream().filter(Question::isUnread).count(),
                report == null ? null : report.conclusion(),
                report == null ? null : report.plan(),
                analyses.stream()
                        .flatMap(analysis ->
                                Stream.ofNullable(analysis.getMeasurements().wheezeShare()))
                        .max(Comparator.naturalOrder())
                        .orElse(null));
    }
}
