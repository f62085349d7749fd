package org.auscult.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.auscult.base.Sql;

/** Keeps each recording's outcome in step with its submissions and campaigns. It checks no roles and hides nothing. */
@ApplicationScoped
public class Outcomes {
    /** What the open campaigns ask of a recording. */
    record Demand(UUID recordingId, int opinions, boolean prefilling) {}

    @PersistenceContext
    private EntityManager entities;

    AnnotationOutcome of(UUID recordingId) {
        return Objects.requireNonNullElseGet(
                entities.find(AnnotationOutcome.class, recordingId), () -> new AnnotationOutcome(recordingId));
    }

    SubmissionHistory historyOf(UUID recordingId) {
        return historiesOf(List.of(recordingId)).getOrDefault(recordingId, SubmissionHistory.NONE);
    }

    /** Only recordings with a submission have an entry. */
    public Map<UUID, SubmissionHistory> historiesOf(Collection<UUID> recordingIds) {
        return Sql.forIds(
                        entities,
                        "select * from submission where recording_id = any(:ids) order by submitted_at, number",
                        Submission.class,
                        recordingIds)
                .stream()
                .collect(Collectors.groupingBy(
                        Submission::getRecordingId,
                        Collectors.collectingAndThen(Collectors.toList(), SubmissionHistory::new)));
    }

    boolean allowsPrefilling(UUID recordingId) {
        return demandsOn(List.of(recordingId)).stream().allMatch(Demand::prefilling);
    }

    void add(Submission submission) {
        entities.persist(submission);
        entities.persist(of(submission.getRecordingId()));
        update(List.of(submission.getRecordingId()));
    }

    /** Outside any open campaign, one opinion is enough. */
    public void update(Collection<UUID> recordingIds) {
        // Waits for submissions that are under way, which hold their recording's row for update.
        Sql.forIds(entities, "select id from recording where id = any(:ids) for key share", UUID.class, recordingIds);
        Map<UUID, SubmissionHistory> histories = historiesOf(recordingIds);
        Map<UUID, Integer> wanted =
                demandsOn(histories.keySet()).stream().collect(Collectors.toMap(Demand::recordingId, Demand::opinions));
        for (AnnotationOutcome outcome : Sql.forIds(
                entities,
                "select * from annotation_outcome where id = any(:ids)",
                AnnotationOutcome.class,
                histories.keySet())) {
            outcome.follow(
                    histories.getOrDefault(outcome.getId(), SubmissionHistory.NONE),
                    wanted.getOrDefault(outcome.getId(), 1));
        }
    }

    private List<Demand> demandsOn(Collection<UUID> recordingIds) {
        return Sql.forIds(
                entities,
                "select recording_id, opinions, prefilling from annotation_demand where recording_id = any(:ids)",
                Demand.class,
                recordingIds);
    }
}
