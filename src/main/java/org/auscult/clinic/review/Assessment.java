package org.auscult.clinic.review;

import com.google.common.collect.Sets;
import com.google.gson.JsonObject;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.base.JsonCodec;
import org.auscult.base.JsonConverter;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.base.Text;
import org.auscult.base.Times;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.term.CarePlan;
import org.auscult.clinic.term.Certainty;
import org.auscult.clinic.term.Diagnoses;
import org.auscult.label.Diagnosis;
import org.auscult.label.Finding;
import org.auscult.label.FindingDetail;
import org.auscult.label.Terms;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/**
 * What the physician says of an exam.
 *
 * @param findings by recording id
 * @param details by recording id
 * @param diagnoses with the next three, the parts of {@link Diagnoses}
 */
public record Assessment(
        Map<UUID, Set<Finding>> findings,
        Map<UUID, Set<FindingDetail>> details,
        Set<Diagnosis> diagnoses,
        Set<Diagnosis> suspectedDiagnoses,
        String otherDiagnosis,
        @Nullable Certainty otherCertainty,
        @Nullable CarePlan plan,
        @Nullable LocalDate reviewOn,
        String note)
        implements Serializable {

    public static final Assessment EMPTY = of(null, null, null);

    public static Assessment of(
            @Nullable Map<UUID, ? extends Collection<Finding>> findings,
            @Nullable Collection<Diagnosis> diagnoses,
            @Nullable String note) {
        return of(findings, null, Diagnoses.of(sorted(diagnoses)), null, note);
    }

    /** Tidies and checks what was typed or sent. */
    public static Assessment of(
            @Nullable Map<UUID, ? extends Collection<Finding>> findings,
            @Nullable Map<UUID, ? extends Collection<FindingDetail>> details,
            Diagnoses diagnoses,
            @Nullable CarePlan plan,
            @Nullable String note) {
        Map<UUID, Set<FindingDetail>> said = sortedByRecording(details);
        said.values().removeIf(Set::isEmpty);
        if (sorted(diagnoses.confirmed()).stream().anyMatch(diagnoses.suspected()::contains)) {
            throw RefusedException.invalid("A diagnosis cannot be both confirmed and suspected.");
        }
        String other = Text.optional(diagnoses.other(), "other diagnosis", 200);
        return new Assessment(
                sortedByRecording(findings),
                said,
                sorted(diagnoses.confirmed()),
                sorted(diagnoses.suspected()),
                other,
                other.isEmpty() ? null : diagnoses.otherCertainty(),
                plan,
                null,
                Text.optional(note, "note", 20_000));
    }

    /** The day is kept only with the plan to review again. */
    public Assessment withReviewOn(@Nullable LocalDate day) {
        if (day != null) {
            Times.requireFourDigitYear(day);
        }
        return new Assessment(
                findings,
                details,
                diagnoses,
                suspectedDiagnoses,
                otherDiagnosis,
                otherCertainty,
                plan,
                plan == CarePlan.REVIEW ? day : null,
                note);
    }

    private static <E extends Enum<E>> Map<UUID, Set<E>> sortedByRecording(
            @Nullable Map<UUID, ? extends Collection<E>> chosen) {
        Map<UUID, Set<E>> sorted = new LinkedHashMap<>();
        if (chosen != null) {
            chosen.forEach((recording, values) -> sorted.put(recording, sorted(values)));
        }
        return sorted;
    }

    private static <E extends Enum<E>> Set<E> sorted(@Nullable Collection<E> chosen) {
        return Stream.ofNullable(chosen)
                .flatMap(Collection::stream)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Set<UUID> recordingIds() {
        return Sets.union(findings.keySet(), details.keySet());
    }

    public Set<Finding> findingsIn(Recording recording) {
        return findings.getOrDefault(recording.getId(), Set.of());
    }

    public Set<FindingDetail> detailsIn(Recording recording) {
        return details.getOrDefault(recording.getId(), Set.of());
    }

    public String findingsText(Recording recording) {
        return Terms.findings(findingsIn(recording), detailsIn(recording));
    }

    public Diagnoses allDiagnoses() {
        return new Diagnoses(diagnoses, suspectedDiagnoses, otherDiagnosis, otherCertainty);
    }

    /**
     * Moves what was heard in a recording to the one that has its audio at a corrected position. Between the lungs and the
     * heart nothing moves, since it answered another question.
     */
    public Assessment following(Recording voided, Recording refiled) {
        if (!findings.containsKey(voided.getId()) || findings.containsKey(refiled.getId())) {
            return this;
        }
        Map<UUID, Set<Finding>> heard = new LinkedHashMap<>(findings);
        Map<UUID, Set<FindingDetail>> said = new LinkedHashMap<>(details);
        heard.remove(voided.getId());
        said.remove(voided.getId());
        if (voided.getKind() == refiled.getKind()) {
            heard.put(refiled.getId(), findingsIn(voided));
            said.put(refiled.getId(), detailsIn(voided));
        }
        return of(heard, said, allDiagnoses(), plan, note).withReviewOn(reviewOn);
    }

    /** Adds what was heard in a recording that has come from another exam. */
    public Assessment with(Recording recording, Set<Finding> itsFindings, Set<FindingDetail> itsDetails) {
        Map<UUID, Set<Finding>> heard = new LinkedHashMap<>(findings);
        Map<UUID, Set<FindingDetail>> said = new LinkedHashMap<>(details);
        heard.put(recording.getId(), itsFindings);
        said.put(recording.getId(), itsDetails);
        return of(heard, said, allDiagnoses(), plan, note).withReviewOn(reviewOn);
    }

    public Assessment reworded(UnaryOperator<String> text) {
        return new Assessment(
                findings,
                details,
                diagnoses,
                suspectedDiagnoses,
                text.apply(otherDiagnosis),
                otherCertainty,
                plan,
                reviewOn,
                text.apply(note));
    }

    /** Refuses a finding that contradicts another, or that cannot be heard at its position. */
    void requireConsistent(List<Recording> recordings) {
        for (Recording recording : recordings) {
            Set<Finding> chosen = findingsIn(recording);
            for (Finding finding : chosen) {
                if (!Finding.audibleIn(recording.getSite().kind()).contains(finding)) {
                    throw refusal(
                            recording, recordings, "\"" + finding.label() + "\" is not a finding at this position.");
                }
                if (!finding.isAbnormal() && chosen.size() > 1) {
                    throw refusal(recording, recordings, "\"" + finding.label() + "\" cannot go with another finding.");
                }
            }
            requireFittingDetails(recording, recordings);
        }
    }

    private void requireFittingDetails(Recording recording, List<Recording> all) {
        for (FindingDetail detail : detailsIn(recording)) {
            String finding = "\"" + detail.finding().label() + "\"";
            if (!findingsIn(recording).contains(detail.finding())) {
                throw refusal(recording, all, "the detail " + Slugs.of(detail) + " needs the finding " + finding + ".");
            }
            if (detailsIn(recording).stream().anyMatch(detail::excludes)) {
                throw refusal(recording, all, finding + " can have only one " + Slugs.of(detail.aspect()) + ".");
            }
        }
    }

    /** A signature must cover exactly the recordings that the physician saw, each with a finding. */
    public void requireComplete(List<Recording> recordings) {
        if (recordings.isEmpty()) {
            throw RefusedException.invalid("An exam without a recording cannot be signed.");
        }
        if (!findings.keySet().equals(recordings.stream().map(Recording::getId).collect(Collectors.toSet()))) {
            throw RefusedException.conflict(
                    "The findings do not match this exam's recordings: one may have been added, moved or voided meanwhile. Review each, and sign again.");
        }
        for (Recording recording : recordings) {
            if (findingsIn(recording).isEmpty()) {
                throw refusal(recording, recordings, "choose a finding before you sign.");
            }
        }
    }

    private static RefusedException refusal(Recording recording, List<Recording> all, String problem) {
        return RefusedException.invalid(
                Terms.site(recording, all, Recording::getSite, Recording::getTag) + ": " + problem);
    }

    @Immutable
    public static class Converter extends JsonConverter<Assessment> {
        @Override
        protected void upgrade(JsonObject stored) {
            JsonCodec.fillIn(stored, Map.of("details", Map.of(), "suspectedDiagnoses", Set.of(), "otherDiagnosis", ""));
        }
    }
}
