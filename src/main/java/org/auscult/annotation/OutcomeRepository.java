package org.auscult.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.auscult.access.Repository;
import org.auscult.annotation.label.Labelling;

/** Keeps each recording's outcome in step with its submissions and campaigns. It checks no roles and hides nothing. */
@ApplicationScoped
public class OutcomeRepository extends Repository {

    private static final String SUBMISSIONS =
            "select * from submission where recording_id = any(?1) order by submitted_at, number";

    record Demand(UUID recordingId, int opinions, boolean prefilling) {}

    record Agreed(UUID id, String kind, String json) {
        Labelling labelling() {
            return Labelling.fromJson(json);
        }
    }

    @Inject
    private Clock clock;

    AnnotationOutcome of(UUID recordingId) {
        return forCaller()
                .find(AnnotationOutcome.class, recordingId)
                .orElseGet(() -> new AnnotationOutcome(recordingId, clock.instant()));
    }

    SubmissionHistory historyOf(UUID recordingId) {
        return historiesOf(List.of(recordingId)).getOrDefault(recordingId, SubmissionHistory.NONE);
    }

    /** Only recordings with a submission have an entry. */
    public Map<UUID, SubmissionHistory> historiesOf(Collection<UUID> recordingIds) {
        return byRecording(
                forCaller().sql(Submission.class, SUBMISSIONS, recordingIds).list());
    }

    private static Map<UUID, SubmissionHistory> byRecording(List<Submission> submissions) {
        return submissions.stream()
                .collect(Collectors.groupingBy(
                        Submission::getRecordingId,
                        Collectors.collectingAndThen(Collectors.toList(), SubmissionHistory::new)));
    }

    boolean allowsPrefilling(UUID recordingId) {
        return forAllPatients()
                .sql(Boolean.class, "select prefilling from annotation_demand where recording_id = ?1", recordingId)
                .first()
                .orElse(true);
    }

    void persist(Submission submission) {
        forCaller().persist(submission);
        forCaller().persist(of(submission.getRecordingId()));
        update(List.of(submission.getRecordingId()));
    }

    /** In whichever clinic they are. Outside any campaign, one opinion is enough. */
    public void update(Collection<UUID> recordingIds) {
        // Waits for submissions that are under way, which hold their recording's row for update.
        forAllPatients()
                .sql(UUID.class, "select id from recording where id = any(?1) for key share", recordingIds)
                .list();
        Map<UUID, SubmissionHistory> histories = byRecording(forAllPatients()
                .sql(Submission.class, SUBMISSIONS, recordingIds)
                .list());
        Map<UUID, Demand> demands =
                demandsOn(histories.keySet()).stream().collect(Collectors.toMap(Demand::recordingId, demand -> demand));
        for (AnnotationOutcome outcome : forAllPatients()
                .sql(AnnotationOutcome.class, "select * from annotation_outcome where id = any(?1)", histories.keySet())
                .list()) {
            SubmissionHistory history = histories.getOrDefault(outcome.getId(), SubmissionHistory.NONE);
            Demand demand = demands.getOrDefault(outcome.getId(), new Demand(outcome.getId(), 1, true));
            outcome.follow(
                    demand.prefilling() ? history : history.withoutPrefilled(), demand.opinions(), clock.instant());
        }
    }

    /** A closed campaign's demand still holds, until a campaign that is started afterwards takes the recording. */
    private List<Demand> demandsOn(Collection<UUID> recordingIds) {
        return forAllPatients().sql(Demand.class, """
                        select recording_id, max(opinions) as opinions, bool_and(prefilling) as prefilling from (
                            select m.recording_id, c.opinions, c.prefilling, c.closed_at,
                           max(c.created_at) over (partition by m.recording_id) as last_start
                            from campaign_recording m join campaign c on c.id = m.campaign_id
                            where m.recording_id = any(?1)) asked
                        where closed_at is null or closed_at >= last_start group by recording_id
                        """, recordingIds).list();
    }

    /** The recordings that have an agreed result, and that an open campaign still offers. */
    List<UUID> agreedButStillOffered() {
        return forAllPatients().sql(UUID.class, """
                        select o.id from annotation_outcome o join annotation_demand d on d.recording_id = o.id
                        where o.json is not null
                        """).list();
    }

    /** Without voided recordings. */
    List<Agreed> agreedOf(Collection<UUID> recordingIds) {
        return forAllPatients().sql(Agreed.class, """
                        select o.id, r.kind, o.json from annotation_outcome o join live_recording r on r.id = o.id
                        where o.json is not null and o.id = any(?1)
                        """, recordingIds).list();
    }
}
