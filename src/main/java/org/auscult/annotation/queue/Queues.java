package org.auscult.annotation.queue;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.annotation.LiveRecordingRepository;
import org.auscult.annotation.Worksheet;
import org.auscult.base.Paging;
import org.auscult.base.Slice;

/** Each specialist's own queue: every recording that they have neither submitted, skipped nor adjudicated, or that has a newer question. */
@Stateless
@RolesAllowed(Roles.SPECIALIST)
public class Queues {

    @Inject
    private QueueRepository repository;

    @Inject
    private Caller caller;

    @Inject
    private LiveRecordingRepository recordings;

    public Slice<QueueEntry> mine(Paging paging) {
        UUID me = caller.account().getId();
        return new Slice<>(peek(paging).items(), repository.length(me));
    }

    /** The total reaches only one past the rows, which tells that more follow without counting every recording. */
    public Slice<QueueEntry> peek(Paging paging) {
        List<QueueSampling.Place> head = head(paging.offset() + (paging.limit() + 1L));
        return recordings.withFacts(
                paging.of(head),
                QueueSampling.Place::recordingId,
                (place, facts) -> new QueueEntry(facts, place.reason(), place.random()));
    }

    /** The id of the recording at the head of the queue. */
    public Optional<UUID> next() {
        return head(1).stream().map(QueueSampling.Place::recordingId).findFirst();
    }

    /** The way back to recordings that have left the queue, the latest first. */
    public Slice<PastEntry> past(Paging paging) {
        return recordings.withFacts(
                repository.pastWorkOf(caller.account().getId(), paging),
                Worksheet::getRecordingId,
                (sheet, facts) -> new PastEntry(
                        facts, sheet.getState(), sheet.isAdjudicating(), sheet.getSkipReason(), sheet.getSavedAt()));
    }

    /** The caller's own come first, then those that the caller can take and nobody has; among equals, the longest waiting. */
    public Slice<Disagreement> disagreements(Paging paging) {
        return recordings.withFacts(
                repository.disputed(caller.account().getId(), paging),
                QueueRepository.Disputed::id,
                (row, facts) -> new Disagreement(
                        facts,
                        row.opinions(),
                        row.party(),
                        row.begun(),
                        row.since(),
                        row.leftToOthers(),
                        List.of(row.adjudicators())));
    }

    private List<QueueSampling.Place> head(long length) {
        UUID me = caller.account().getId();

        long done = repository.finishedBy(me);
        List<QueueSampling.Place> byUncertainty = repository.byUncertainty(me, length);
        List<QueueSampling.Place> byChance =
                QueueSampling.drawsWithin(byUncertainty.size(), done) ? repository.byChance(me, length) : List.of();
        return QueueSampling.of(byUncertainty, byChance, done);
    }
}
