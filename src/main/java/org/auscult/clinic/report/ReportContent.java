package org.auscult.clinic.report;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.auscult.access.account.Stamp;
import org.auscult.base.JsonConverter;
import org.auscult.clinic.analysis.ExamOpinion;
import org.auscult.clinic.analysis.HeartReading;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.term.Diagnosis;
import org.auscult.clinic.term.Finding;
import org.auscult.clinic.term.Terms;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Quality;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/**
 * All that a report says, copied at the moment of signing, so that later changes to the patient, the account or the
 * models leave it as it was.
 *
 * @param number 1 for the first report of an exam, and one more for each amendment
 */
public record ReportContent(
        UUID id,
        int number,
        @Nullable String amendmentReason,
        UUID patientId,
        PatientDetails patient,
        UUID examId,
        Instant examinedAt,
        List<Entry> recordings,
        List<ExamOpinion> opinions,
        Set<Diagnosis> diagnoses,
        String note,
        UUID signerId,
        String signedBy,
        Instant signedAt) {

    /**
     * One recording in the report.
     *
     * @param findings the physician's
     * @param suggested the models'; empty if they had no opinion
     * @param heart null unless a model marked heartbeats
     */
    public record Entry(
            UUID id,
            ChestSite site,
            Instant recordedAt,
            double seconds,
            String sha256,
            Quality quality,
            List<String> warnings,
            Set<Finding> findings,
            Set<Finding> suggested,
            @Nullable HeartReading heart) {

        static Entry of(RecordingAnalysis analysis, Assessment assessment) {
            Recording recording = analysis.getRecording();

            return new Entry(
                    recording.getId(),
                    recording.getSite(),
                    recording.getRecordedAt(),
                    recording.getSeconds(),
                    recording.getSha256(),
                    analysis.getQuality(),
                    recording.getWarnings(),
                    assessment.findingsIn(recording),
                    analysis.getSuggestedFindings(),
                    analysis.getHeart());
        }

        public boolean isAbnormal() {
            return findings.stream().anyMatch(Finding::isAbnormal);
        }
    }

    public String titleOf(Entry recording) {
        return Terms.site(recording, recordings, Entry::site);
    }

    /** One line for a patient's history. */
    public String conclusion() {
        List<Finding> all = recordings.stream()
                .flatMap(entry -> entry.findings().stream())
                .distinct()
                .toList();
        List<Finding> abnormal = all.stream().filter(Finding::isAbnormal).toList();
        String heard = Terms.findings(abnormal.isEmpty() ? all : abnormal);
        return diagnoses.isEmpty() ? heard : Terms.diagnoses(diagnoses) + ": " + heard.toLowerCase(Locale.ROOT);
    }

    public static ReportContent of(
            Exam exam, int number, List<RecordingAnalysis> analyses, Assessment assessment, Stamp signature) {
        return new ReportContent(
                UUID.randomUUID(),
                number,
                exam.getStatusReason(),
                exam.getPatient().getId(),
                exam.getPatient().getDetails(),
                exam.getId(),
                exam.getRecordedAt(),
                analyses.stream()
                        .map(analysis -> Entry.of(analysis, assessment))
                        .toList(),
                ExamOpinion.of(analyses),
                assessment.diagnoses(),
                assessment.note(),
                signature.by().getId(),
                signature.by().getFullName(),
                signature.at());
    }

    @Immutable
    public static class Converter extends JsonConverter<ReportContent> {}
}
