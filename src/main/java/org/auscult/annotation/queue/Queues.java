package org.auscult.annotation.queue;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.annotation.AnnotatedRecordings;
import org.auscult.annotation.RecordingFacts;
import org.auscult.base.Paging;
import org.auscult.base.Slice;

/** Each specialist's own queue: every recording that they have neither submitted, skipped nor adjudicated. */
@Stateless
@RolesAllowed(Roles.SPECIALIST)
public class Queues {

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private AnnotatedRecordings recordings;

    public Slice<QueueEntry> mine(Paging paging) {
        UUID me = caller.account().getId();
        return new Slice<>(peek(paging).items(), new QueueQuery(entities, me).length());
    }

    /** The total reaches only one past the rows, which tells that more follow without counting every recording. */
    public Slice<QueueEntry> peek(Paging paging) {
        List<QueueSampling.Place> head = head(paging.offset() + (paging.limit() + 1L));
        List<QueueSampling.Place> page =
                head.stream().skip(paging.offset()).limit(paging.limit()).toList();
        Function<UUID, RecordingFacts> facts = recordings.facts(
                page.stream().map(QueueSampling.Place::recordingId).toList());
        return new Slice<>(page, head.size())
                .map(place -> new QueueEntry(facts.apply(place.recordingId()), place.reason(), place.random()));
    }

    /** The id of the recording at the head of the queue. */
    public Optional<UUID> next() {
        return head(1).stream().map(QueueSampling.Place::recordingId).findFirst();
    }

    private List<QueueSampling.Place> head(long length) {
        UUID me = caller.account().getId();
        var queue = new QueueQuery(entities, me);
        long done = finishedBy(me);
        List<QueueSampling.Place> byUncertainty = queue.byUncertainty(length);
        List<QueueSampling.Place> byChance =
                QueueSampling.drawsWithin(byUncertainty.size(), done) ? queue.byChance(length) : List.of();
        return QueueSampling.of(byUncertainty, byChance, done);
    }

    private long finishedBy(UUID me) {
        return entities.createQuery(
                        "select count(w) from Worksheet w where specialistId = :me and (opinionGiven or state = SKIPPED)",
                        Long.class)
                .setParameter("me", me)
                .getSingleResult();
    }
}
