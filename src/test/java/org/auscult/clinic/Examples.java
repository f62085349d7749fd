package org.auscult.clinic;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Clinic;
import org.auscult.access.account.Stamp;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.analysis.StoredAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Presentation;
import org.auscult.clinic.exam.VitalSigns;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.Sex;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.CheckedAudio;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.term.CarePlan;
import org.auscult.clinic.term.Certainty;
import org.auscult.clinic.term.Diagnoses;
import org.auscult.corpus.Murmur;
import org.auscult.label.Diagnosis;
import org.auscult.label.Finding;
import org.auscult.label.FindingDetail;
import org.auscult.label.Meaning;
import org.auscult.label.TimedLabel;
import org.auscult.learn.Json;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.Focus;
import org.auscult.learn.analysis.Measurements;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.model.OlderBundles;
import org.auscult.learn.model.Task;
import org.auscult.registry.ModelMode;
import org.auscult.registry.ModelPolicy;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Quality;
import org.auscult.sound.TimeSpan;

/** Made-up records and results for tests. */
public final class Examples {

    public static final Clinic CLINIC = new Clinic("Test Clinic", Instant.EPOCH);
    public static final Account PHYSICIAN = new Account("test", "Test Physician", Set.of(Role.PHYSICIAN));
    public static final Stamp STAMP = new Stamp(PHYSICIAN, Instant.parse("2026-03-04T10:00:00Z"));

    public static final ModelPolicy ALL_ADVISE =
            new ModelPolicy(Map.of(Task.COUGH, ModelMode.ADVISES), Set.of(), Map.of());

    private Examples() {}

    public static Exam exam(String familyName) {
        return new Exam(
                new Patient(
                        CLINIC, PatientDetails.of("TEST-1", familyName, "Test", LocalDate.of(1960, 3, 4), Sex.FEMALE)),
                STAMP);
    }

    public static CheckedAudio audio(ChestSite site) {
        return audio(CaptureSource.at(site, null));
    }

    private static CheckedAudio audio(CaptureSource source) {
        return new CheckedAudio(source, "test.wav", "0".repeat(64), "0".repeat(64), 1, 5, 8000, Quality.OK, List.of());
    }

    public static RecordingAnalysis analysed(Exam exam, ChestSite site, Analysis result) {
        return analysed(exam, site, result, ALL_ADVISE);
    }

    public static RecordingAnalysis analysed(Exam exam, ChestSite site, Analysis result, ModelPolicy policy) {
        return stored(new Recording(exam, audio(site), STAMP), result).under(policy);
    }

    public static StoredAnalysis stored(Recording recording, Analysis result) {
        var analysis = new StoredAnalysis(recording);
        analysis.complete(result, ALL_ADVISE);
        return analysis;
    }

    public static Analysis analysisIn(String json) {
        return Json.read(json, Analysis.class);
    }

    /** A wheeze from 2 s to 3 s if its probability is above a half. */
    public static Analysis lungs(double wheeze, double copd) {
        boolean heard = wheeze > 0.5;
        return analysis(Map.of(
                "lung-disease", result("test-disease", null, Map.of("copd", copd, "healthy", 1 - copd), null, null),
                "lung-findings",
                        result(
                                "test-findings",
                                null,
                                Map.of("wheeze", wheeze, "crackle", 0.1),
                                heard ? List.of("wheeze") : List.of(),
                                heard ? List.of(new TimedLabel("wheeze", 2, 3, wheeze, null)) : List.of())));
    }

    /** A wheeze, in two marked breaths. */
    public static Analysis measuredLungs(Double respiratoryRate, Double wheezeShare) {
        return new Analysis(
                "test.wav",
                5,
                "ok",
                List.of(),
                lungs(0.9, 0.1).results(),
                new Measurements(null, null, null, null, respiratoryRate, wheezeShare),
                List.of(
                        new TimedLabel(new TimeSpan(0.1, 1.4), "breath"),
                        new TimedLabel(new TimeSpan(1.5, 3), "breath")),
                null);
    }

    public static Analysis ofQuality(Quality quality, Analysis analysis) {
        return new Analysis(
                "test.wav", 5, quality.slug(), List.of(), analysis.results(), Measurements.NONE, List.of(), null);
    }

    public static Analysis abstention() {
        String reason = "The networks disagree.";
        return analysis(Map.of(
                "lung-disease", result("test-disease", reason, Map.of("copd", 0.99, "healthy", 0.01), null, null),
                "lung-findings",
                        result(
                                "test-findings",
                                reason,
                                Map.of("wheeze", 0.99, "crackle", 0.1),
                                List.of("wheeze"),
                                List.of(new TimedLabel("wheeze", 2, 3, 0.99, null)))));
    }

    public static Analysis heart(double murmur) {
        return analysis(Map.of(
                "heart", result("test-heart", null, Map.of("murmur", murmur, "no-murmur", 1 - murmur), null, null)));
    }

    /** Nine beats half a second apart, each with an early systolic murmur. */
    public static Analysis markedHeart() {
        List<TimedLabel> sounds = new ArrayList<>();
        List<TimedLabel> murmurs = new ArrayList<>();
        for (double s1 = 0.2; s1 < 4.5; s1 += 0.5) {
            sounds.addAll(List.of(
                    new TimedLabel(new TimeSpan(s1, s1 + 0.1), "s1"),
                    new TimedLabel(new TimeSpan(s1 + 0.25, s1 + 0.33), "s2")));
            murmurs.add(new TimedLabel("murmur", s1 + 0.1, s1 + 0.18, 0.9, null));
        }
        var result = new TaskResult(
                Task.HEART,
                "test-heart",
                false,
                null,
                null,
                "",
                Map.of("murmur", 0.9, "no-murmur", 0.1),
                null,
                Map.of(),
                null,
                murmurs,
                new Focus(1, List.of()),
                OlderBundles.meanings(Task.HEART, List.of("murmur", "no-murmur")),
                Reliability.BETTER_THAN_GUESSING,
                Murmur.Timing.EARLY,
                null,
                null);
        return new Analysis(
                "test.wav",
                5,
                "ok",
                List.of(),
                Map.of("heart", result),
                new Measurements(120.2, 0.4, 0.6, 0.62, null, null),
                sounds,
                null);
    }

    /** A model of the task that is sure of the first of its classes, whose meanings are read from their names. */
    public static Analysis sureOf(Task task, Reliability reliability, String chosen, String other) {
        Meaning.Kind kind = task == Task.LUNG_DISEASE ? Meaning.Kind.DIAGNOSIS : Meaning.Kind.FINDING;
        return analysis(Map.of(
                task.slug(),
                new TaskResult(
                        task,
                        "test",
                        false,
                        null,
                        null,
                        "Any words.",
                        Map.of(chosen, 0.9, other, 0.1),
                        null,
                        Map.of(),
                        null,
                        null,
                        new Focus(1, List.of()),
                        Map.of(chosen, Meaning.inferred(chosen, kind), other, Meaning.inferred(other, kind)),
                        reliability,
                        null,
                        null,
                        null)));
    }

    /** A report on a wheeze, normal lungs, a murmur and a recording that could not be judged. */
    public static ReportContent report(String familyName, String note) {
        Exam exam = exam(familyName);
        List<RecordingAnalysis> analyses = List.of(
                analysed(exam, ChestSite.POSTERIOR_LEFT, lungs(0.9, 0.8)),
                analysed(exam, ChestSite.POSTERIOR_RIGHT, lungs(0.1, 0.6)),
                analysed(exam, ChestSite.MITRAL, heart(0.2)),
                analysed(exam, ChestSite.TRACHEA, abstention()));
        List<Finding> heard = List.of(Finding.WHEEZE, Finding.NORMAL, Finding.MURMUR, Finding.UNINTERPRETABLE);
        Map<UUID, Set<Finding>> findings = IntStream.range(0, heard.size())
                .boxed()
                .collect(Collectors.toMap(i -> analyses.get(i).getRecording().getId(), i -> Set.of(heard.get(i))));
        return ReportContent.of(exam, 1, analyses, Assessment.of(findings, Set.of(Diagnosis.ASTHMA), note), STAMP, "");
    }

    /** A report that uses every field, on an exam of the day before it was opened. */
    public static ReportContent referral() {
        var exam = new Exam(
                new Patient(
                        CLINIC, PatientDetails.of("../TEST 1", "Tester", "Test", LocalDate.of(2021, 3, 4), Sex.OTHER)),
                STAMP);
        exam.describe(
                Presentation.of("Cough and fever", "3 days", new VitalSigns(93.0, 40.0, 130.0, 38.5, 18.2)),
                LocalDate.of(2026, 3, 3),
                0,
                STAMP.at());
        RecordingAnalysis base = stored(
                        new Recording(
                                exam,
                                audio(CaptureSource.at(ChestSite.POSTERIOR_RIGHT_LOWER, null)
                                        .tagged("after 2/3 puffs")),
                                STAMP),
                        measuredLungs(38.0, 0.31))
                .under(ALL_ADVISE);
        RecordingAnalysis apex = analysed(exam, ChestSite.MITRAL, heart(0.9));
        UUID lung = base.getRecording().getId();
        UUID heart = apex.getRecording().getId();
        Assessment assessment = Assessment.of(
                Map.of(lung, Set.of(Finding.CRACKLE, Finding.REDUCED_AIR_ENTRY), heart, Set.of(Finding.MURMUR)),
                Map.of(
                        lung,
                        Set.of(FindingDetail.CRACKLE_FINE),
                        heart,
                        Set.of(FindingDetail.MURMUR_HOLOSYSTOLIC, FindingDetail.MURMUR_GRADE_3)),
                new Diagnoses(
                        Set.of(Diagnosis.PNEUMONIA, Diagnosis.VIRAL_WHEEZE),
                        Set.of(Diagnosis.PERTUSSIS),
                        "Septal defect",
                        Certainty.SUSPECTED),
                CarePlan.REFER,
                "");
        return ReportContent.of(exam, 1, List.of(base, apex), assessment, STAMP, "Test Clinic");
    }

    private static Analysis analysis(Map<String, TaskResult> results) {
        return new Analysis("test.wav", 5, "ok", List.of(), results, Measurements.NONE, List.of(), null);
    }

    private static TaskResult result(
            String model,
            String reason,
            Map<String, Double> probabilities,
            List<String> present,
            List<TimedLabel> events) {
        Task task = Map.of(
                        "test-disease",
                        Task.LUNG_DISEASE,
                        "test-findings",
                        Task.LUNG_FINDINGS,
                        "test-heart",
                        Task.HEART)
                .get(model);
        return new TaskResult(
                task,
                model,
                reason != null,
                reason,
                null,
                "A made-up result for a test.",
                probabilities,
                null,
                Map.of("a-crnn", probabilities, "cnn-1d", probabilities),
                present,
                events,
                new Focus(1, List.of()),
                OlderBundles.meanings(task, probabilities.keySet()),
                Reliability.BETTER_THAN_GUESSING,
                null,
                null,
                null);
    }
}
