package org.auscult.clinic.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.auscult.access.account.Stamp;
import org.auscult.base.JsonCodec;
import org.auscult.base.JsonConverter;
import org.auscult.base.Times;
import org.auscult.clinic.analysis.ExamOpinion;
import org.auscult.clinic.analysis.HeartReading;
import org.auscult.clinic.analysis.LungReading;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.analysis.RespiratoryRate;
import org.auscult.clinic.exam.Alert;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.ExamStatus;
import org.auscult.clinic.exam.Presentation;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.term.CarePlan;
import org.auscult.clinic.term.Certainty;
import org.auscult.clinic.term.Diagnoses;
import org.auscult.label.Diagnosis;
import org.auscult.label.Finding;
import org.auscult.label.FindingDetail;
import org.auscult.label.Terms;
import org.auscult.learn.analysis.OlderResults;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Quality;
import org.auscult.sound.SoundKind;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/**
 * All that a report says, copied at the moment of signing, so that later changes to the patient, the account or the
 * models leave it as it was.
 *
 * @param number 1 for the first report of an exam, and one more for each that follows
 * @param amendmentReason null unless it replaces a report that stands
 * @param clinic empty if none was named
 * @param opinions of the models that advised
 * @param respiratoryRate counted from the sound; null unless it is sure
 * @param diagnoses with the next three, the parts of {@link Diagnoses}
 */
public record ReportContent(
        UUID id,
        int number,
        @Nullable String amendmentReason,
        String clinic,
        UUID patientId,
        PatientDetails patient,
        UUID examId,
        Instant examinedAt,
        Presentation presentation,
        List<Alert> alerts,
        List<Entry> recordings,
        List<ExamOpinion> opinions,
        @Nullable Double respiratoryRate,
        Set<Diagnosis> diagnoses,
        Set<Diagnosis> suspectedDiagnoses,
        String otherDiagnosis,
        @Nullable Certainty otherCertainty,
        @Nullable CarePlan plan,
        @Nullable LocalDate reviewOn,
        String note,
        UUID signerId,
        String signedBy,
        Instant signedAt) {

    /**
     * One recording in the report.
     *
     * @param findings the physician's
     * @param suggested what the models suggested; empty if they had nothing to suggest
     * @param heard the models' answer in words, if the report has it
     * @param heart null unless a model marked heartbeats
     * @param lung null unless a model measured the breathing
     */
    public record Entry(
            UUID id,
            ChestSite site,
            String tag,
            Instant recordedAt,
            double seconds,
            String sha256,
            Quality quality,
            List<String> warnings,
            Set<Finding> findings,
            Set<FindingDetail> details,
            Set<Finding> suggested,
            @Nullable String heard,
            @Nullable HeartReading heart,
            @Nullable LungReading lung) {

        static Entry of(RecordingAnalysis analysis, Assessment assessment) {
            Recording recording = analysis.getRecording();

            return new Entry(
                    recording.getId(),
                    recording.getSite(),
                    recording.getTag(),
                    recording.getRecordedAt(),
                    recording.getSeconds(),
                    recording.getSha256(),
                    analysis.getQuality(),
                    recording.getWarnings(),
                    assessment.findingsIn(recording),
                    assessment.detailsIn(recording),
                    analysis.getSuggestedFindings(),
                    analysis.getHeard(),
                    analysis.getHeart(),
                    analysis.getLung());
        }

        Entry withoutModels() {
            return new Entry(
                    id,
                    site,
                    tag,
                    recordedAt,
                    seconds,
                    sha256,
                    quality,
                    warnings,
                    findings,
                    details,
                    Set.of(),
                    null,
                    null,
                    null);
        }

        public String findingsText() {
            return Terms.findings(findings, details);
        }

        public boolean isAbnormal() {
            return findings.stream().anyMatch(Finding::isAbnormal);
        }
    }

    /** Only what the physician concluded. */
    ReportContent withoutModels() {
        return new ReportContent(
                id,
                number,
                amendmentReason,
                clinic,
                patientId,
                patient,
                examId,
                examinedAt,
                presentation,
                alerts,
                recordings.stream().map(Entry::withoutModels).toList(),
                List.of(),
                null,
                diagnoses,
                suspectedDiagnoses,
                otherDiagnosis,
                otherCertainty,
                plan,
                reviewOn,
                note,
                signerId,
                signedBy,
                signedAt);
    }

    public String titleOf(Entry recording) {
        return Terms.site(recording, recordings, Entry::site, Entry::tag);
    }

    public Diagnoses allDiagnoses() {
        return new Diagnoses(diagnoses, suspectedDiagnoses, otherDiagnosis, otherCertainty);
    }

    /** The confirmed ones that can label the kind of sound. */
    public Set<Diagnosis> diagnosesOf(SoundKind kind) {
        return diagnoses.stream().filter(diagnosis -> diagnosis.isHeardIn(kind)).collect(Collectors.toSet());
    }

    /** The review that was signed. */
    public Assessment assessment() {
        return Assessment.of(
                        recordings.stream().collect(Collectors.toMap(Entry::id, Entry::findings)),
                        recordings.stream().collect(Collectors.toMap(Entry::id, Entry::details)),
                        allDiagnoses(),
                        plan,
                        note)
                .withReviewOn(reviewOn);
    }

    /** One line for a patient's history. */
    public String conclusion() {
        List<Finding> all = recordings.stream()
                .flatMap(entry -> entry.findings().stream())
                .distinct()
                .toList();
        List<Finding> abnormal = all.stream().filter(Finding::isAbnormal).toList();
        List<Finding> heard = abnormal.isEmpty() ? all : abnormal;
        String diagnosed = allDiagnoses().text();
        if (diagnosed.isEmpty()) {
            return Terms.findings(heard);
        }
        return heard.stream()
                .sorted()
                .map(finding -> StringUtils.uncapitalize(finding.label()))
                .collect(Collectors.joining(", ", diagnosed + ": ", ""));
    }

    /** For the names of its files. */
    public String fileName() {
        return "auscultation-%s-%s-v%d".formatted(patient.mrn(), Times.dayOf(examinedAt), number);
    }

    public static ReportContent of(
            Exam exam,
            int number,
            List<RecordingAnalysis> analyses,
            Assessment assessment,
            Stamp signature,
            String clinic) {
        return new ReportContent(
                UUID.randomUUID(),
                number,
                exam.getStatus() == ExamStatus.AMENDING ? exam.getStatusReason() : null,
                clinic,
                exam.getPatient().getId(),
                exam.getPatient().getDetails(),
                exam.getId(),
                exam.getRecordedAt(),
                exam.getPresentation(),
                exam.getAlerts(),
                analyses.stream()
                        .map(analysis -> Entry.of(analysis, assessment))
                        .toList(),
                ExamOpinion.of(analyses),
                RespiratoryRate.ofExam(exam, analyses),
                assessment.diagnoses(),
                assessment.suspectedDiagnoses(),
                assessment.otherDiagnosis(),
                assessment.otherCertainty(),
                assessment.plan(),
                assessment.reviewOn(),
                assessment.note(),
                signature.by().getId(),
                signature.by().getFullName(),
                signature.at());
    }

    @Immutable
    public static class Converter extends JsonConverter<ReportContent> {
        @Override
        protected void upgrade(JsonObject stored) {
            JsonCodec.fillIn(
                    stored,
                    Map.of(
                            "clinic",
                            "",
                            "presentation",
                            Presentation.NONE,
                            "suspectedDiagnoses",
                            Set.of(),
                            "otherDiagnosis",
                            "",
                            "alerts",
                            List.of()));
            new Presentation.Converter().upgrade(stored.getAsJsonObject("presentation"));
            for (JsonElement entry : stored.getAsJsonArray("recordings")) {
                JsonCodec.fillIn(entry, Map.of("tag", "", "details", Set.of()));
            }
            for (JsonElement element : stored.getAsJsonArray("opinions")) {
                JsonObject opinion = element.getAsJsonObject();
                List<String> classes = opinion.getAsJsonArray("chances").asList().stream()
                        .map(chance -> chance.getAsJsonObject().get("name").getAsString())
                        .toList();
                OlderResults.upgrade(opinion, opinion.get("task").getAsString(), classes);
                JsonCodec.fillIn(opinion, Map.of("doubtful", List.of()));
            }
        }
    }
}
