package org.auscult.exchange.outbox;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditTrail;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.jobs.Leases;

/** What administrators see of the outbox, and do with it. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class Deliveries {

    @Inject
    private DeliveryRepository repository;

    @Inject
    private Leases leases;

    @Inject
    private AuditTrail trail;

    @Inject
    private Clock clock;

    /** The failing ones first, and then the newest. */
    public Slice<Delivery> all(Paging paging) {
        return repository.all(paging);
    }

    /** Those that have failed for good, or wait for another attempt. */
    public long countFailing() {
        return repository.countFailing();
    }

    public void sendAgain(UUID id) {
        Delivery delivery = take(id);
        if (repository.isSuperseded(delivery)) {
            throw RefusedException.conflict("A later version has taken its place, and this one would overwrite it.");
        }
        delivery.sendAgain(clock.instant());
        trail.record(Act.RESENT_DELIVERY, delivery.getExamId(), delivery.getChannel());
    }

    /** Lets the later ones in its order go. */
    public void discard(UUID id) {
        Delivery delivery = take(id);
        delivery.discard();
        trail.record(Act.DISCARDED_DELIVERY, delivery.getExamId(), delivery.getChannel());
    }

    /** An attempt that is under way can then store no outcome. */
    private Delivery take(UUID id) {
        repository.requireVisible(id);
        leases.revoke(id);
        return repository.lock(id);
    }
}
