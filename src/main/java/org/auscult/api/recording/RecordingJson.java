package org.auscult.api.recording;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.auscult.api.http.VerbatimJson;
import org.auscult.clinic.analysis.AnalysisState;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.recording.Recording;
import org.auscult.label.Finding;
import org.auscult.learn.analysis.Analysis;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Quality;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A recording, and what the models made of it.
 *
 * @param tag names its round of the exam; empty if it has none
 * @param advice what to do about a poor recording; null for a good one
 * @param alsoFiledUnder ids of other patients who have the identical file
 * @param analysisFailure why the analysis failed, if it did
 * @param analysis null until the models are done
 */
public record RecordingJson(
        UUID id,
        UUID patientId,
        UUID examId,
        ChestSite site,
        String device,
        String tag,
        String fileName,
        String sha256,
        long bytes,
        double seconds,
        Instant filedAt,
        Quality quality,
        @Nullable String advice,
        List<String> warnings,
        List<UUID> alsoFiledUnder,
        @Nullable String voidReason,
        AnalysisState analysisState,
        @Nullable String analysisFailure,
        Set<Finding> suggestedFindings,
        @Schema(implementation = Analysis.class) @Nullable VerbatimJson analysis) {

    public static RecordingJson of(RecordingAnalysis analysis, List<String> warnings, List<Patient> alsoFiledUnder) {
        Recording recording = analysis.getRecording();
        Quality quality = analysis.getQuality();
        return new RecordingJson(
                recording.getId(),
                recording.getExam().getPatient().getId(),
                recording.getExam().getId(),
                recording.getSite(),
                recording.getDevice(),
                recording.getTag(),
                recording.getFileName(),
                recording.getSha256(),
                recording.getBytes(),
                recording.getSeconds(),
                recording.getFiledAt(),
                quality,
                quality == Quality.OK ? null : quality.advice(),
                warnings,
                alsoFiledUnder.stream().map(Patient::getId).toList(),
                recording.getVoidReason(),
                analysis.getState(),
                analysis.getFailure(),
                analysis.getSuggestedFindings(),
                analysis.result()
                        .map(result -> new VerbatimJson(result.toJson()))
                        .orElse(null));
    }
}
