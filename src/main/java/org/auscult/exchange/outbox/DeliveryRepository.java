package org.auscult.exchange.outbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.base.Paging;
import org.auscult.base.Slice;

@ApplicationScoped
class DeliveryRepository extends Repository {

    private static final String FAILING = "state in (WAITING, FAILED) and cause <> ''";

    void persist(Delivery delivery) {
        forAllPatients().persist(delivery);
    }

    /** Empty once the patient has been erased. */
    @Transactional
    Optional<Delivery> find(UUID id) {
        return forAllPatients().find(Delivery.class, id);
    }

    Delivery lock(UUID id) {
        return forCaller().lock(Delivery.class, id, "delivery");
    }

    /** Refuses another clinic's. */
    void requireVisible(UUID id) {
        forCaller().get(Delivery.class, id, "delivery");
    }

    int nextPosition(UUID examId, String channel) {
        return forAllPatients()
                .jpql(
                        Integer.class,
                        "select coalesce(max(d.position), 0) + 1 from Delivery d where examId = ?1 and channel = ?2",
                        examId,
                        channel)
                .one();
    }

    /** Without those that have an earlier one before them, which waits or has failed. */
    List<UUID> due(String channel, Instant now, int most) {
        return forAllPatients().sql(UUID.class, """
                select id from delivery d where channel = ?1 and state = 'WAITING' and due_at <= ?2
                    and not exists (select from delivery earlier
                        where earlier.exam_id = d.exam_id and earlier.channel = d.channel
                            and earlier.position < d.position and earlier.state in ('WAITING', 'FAILED'))
                order by due_at
                """, channel, now).limit(most).list();
    }

    /** Whether a later one in its order may have been sent. */
    boolean isSuperseded(Delivery delivery) {
        Integer position = delivery.position();
        return position != null
                && delivery.getState() == Delivery.State.DISCARDED
                && position + 1 < nextPosition(delivery.getExamId(), delivery.getChannel());
    }

    /** The failing ones first, and then the newest. */
    Slice<Delivery> all(Paging paging) {
        return forCaller()
                .jpql(
                        Delivery.class,
                        "from Delivery order by case when " + FAILING + " then 0 else 1 end, createdAt desc, id")
                .slice(paging);
    }

    long countFailing() {
        return forCaller()
                .jpql(Long.class, "select count(*) from Delivery where " + FAILING)
                .one();
    }
}
