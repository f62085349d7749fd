package org.auscult.api.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.auscult.base.RefusedException;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.review.Review;
import org.auscult.clinic.term.Diagnosis;
import org.auscult.clinic.term.Finding;
import org.jspecify.annotations.Nullable;

/**
 * A physician's review.
 *
 * @param revision in a request, the revision that was last read
 * @param findings by recording id
 */
public record ReviewJson(
        int revision,
        @Nullable Map<String, Set<Finding>> findings,
        @Nullable Set<Diagnosis> diagnoses,
        @Nullable String note) {

    public static ReviewJson of(Review review) {
        Assessment assessment = review.getAssessment();
        Map<String, Set<Finding>> findings = new LinkedHashMap<>();
        assessment.findings().forEach((id, heard) -> findings.put(id.toString(), heard));
        return new ReviewJson(review.getRevision(), findings, assessment.diagnoses(), assessment.note());
    }

    public Assessment assessment() {
        Map<UUID, Set<Finding>> byRecording = new LinkedHashMap<>();
        if (findings != null) {
            findings.forEach((id, heard) -> byRecording.put(recordingId(id), heard));
        }
        return Assessment.of(byRecording, diagnoses, note);
    }

    private static UUID recordingId(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw RefusedException.invalid("Findings are listed by recording id, and \"" + text + "\" is not one.");
        }
    }
}
