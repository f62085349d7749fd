package org.auscult.clinic.review;

import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.base.JsonConverter;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.term.Diagnosis;
import org.auscult.clinic.term.Finding;
import org.auscult.clinic.term.Terms;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/**
 * What the physician says of an exam.
 *
 * @param findings by recording id
 */
public record Assessment(Map<UUID, Set<Finding>> findings, Set<Diagnosis> diagnoses, String note)
        implements Serializable {

    public static final Assessment EMPTY = of(null, null, null);

    /** Tidies and checks what was typed or sent. */
    public static Assessment of(
            @Nullable Map<UUID, ? extends Collection<Finding>> findings,
            @Nullable Collection<Diagnosis> diagnoses,
            @Nullable String note) {
        Map<UUID, Set<Finding>> heard = new LinkedHashMap<>();
        if (findings != null) {
            findings.forEach((recording, chosen) -> heard.put(recording, sorted(chosen)));
        }
        return new Assessment(heard, sorted(diagnoses), Text.optional(note, "note", 20_000));
    }

    private static <E extends Enum<E>> Set<E> sorted(@Nullable Collection<E> chosen) {
        return Stream.ofNullable(chosen)
                .flatMap(Collection::stream)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public Set<Finding> findingsIn(Recording recording) {
        return findings.getOrDefault(recording.getId(), Set.of());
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
        return RefusedException.invalid(Terms.site(recording, all, Recording::getSite) + ": " + problem);
    }

    @Immutable
    public static class Converter extends JsonConverter<Assessment> {}
}
