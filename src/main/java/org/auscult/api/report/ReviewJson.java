package org.auscult.api.report;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.review.Review;
import org.auscult.clinic.term.CarePlan;
import org.auscult.clinic.term.Certainty;
import org.auscult.clinic.term.Diagnoses;
import org.auscult.label.Diagnosis;
import org.auscult.label.Finding;
import org.auscult.label.FindingDetail;
import org.jspecify.annotations.Nullable;

/**
 * A physician's review.
 *
 * @param revision in a request, the revision that was last read
 * @param findings by recording id
 * @param details by recording id; each belongs to one of that recording's findings
 * @param diagnoses the confirmed ones
 * @param otherDiagnosis in free text
 * @param otherCertainty of that text; null if it is not stated
 * @param reviewOn with the plan {@code review}, the day on which the patient is due
 */
public record ReviewJson(
        int revision,
        @Nullable Map<String, Set<Finding>> findings,
        @Nullable Map<String, Set<FindingDetail>> details,
        @Nullable Set<Diagnosis> diagnoses,
        @Nullable Set<Diagnosis> suspectedDiagnoses,
        @Nullable String otherDiagnosis,
        @Nullable Certainty otherCertainty,
        @Nullable CarePlan plan,
        @Nullable LocalDate reviewOn,
        @Nullable String note) {

    public static ReviewJson of(Review review) {
        Assessment assessment = review.getAssessment();
        return new ReviewJson(
                review.getRevision(),
                withKeys(assessment.findings(), UUID::toString),
                withKeys(assessment.details(), UUID::toString),
                assessment.diagnoses(),
                assessment.suspectedDiagnoses(),
                assessment.otherDiagnosis(),
                assessment.otherCertainty(),
                assessment.plan(),
                assessment.reviewOn(),
                assessment.note());
    }

    public Assessment assessment() {
        return Assessment.of(
                        withKeys(findings, ReviewJson::recordingId),
                        withKeys(details, ReviewJson::recordingId),
                        new Diagnoses(
                                requireNonNullElse(diagnoses, Set.of()),
                                requireNonNullElse(suspectedDiagnoses, Set.of()),
                                requireNonNullElse(otherDiagnosis, ""),
                                otherCertainty),
                        plan,
                        note)
                .withReviewOn(reviewOn);
    }

    private static <A, B, V> Map<B, V> withKeys(@Nullable Map<A, V> map, Function<A, B> key) {
        Map<B, V> converted = new LinkedHashMap<>();
        if (map != null) {
            map.forEach((id, value) -> converted.put(key.apply(id), value));
        }
        return converted;
    }

    private static UUID recordingId(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw RefusedException.invalid(
                    "Findings are listed by recording id, and " + Text.quoted(text) + " is not one.");
        }
    }
}
