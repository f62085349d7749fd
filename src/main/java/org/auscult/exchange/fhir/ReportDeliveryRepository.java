package org.auscult.exchange.fhir;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.exchange.outbox.Delivery;

@ApplicationScoped
class ReportDeliveryRepository extends Repository {

    /** The oldest first. */
    List<Delivery> of(UUID examId) {
        return forCaller()
                .jpql(
                        Delivery.class,
                        "from Delivery d where examId = ?1 and channel = ?2 order by d.position",
                        examId,
                        ReportChannel.NAME)
                .list();
    }
}
