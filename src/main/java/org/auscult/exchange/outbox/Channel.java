package org.auscult.exchange.outbox;

import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.auscult.base.RefusedException;
import org.auscult.jobs.Job;
import org.auscult.jobs.Lease;
import org.auscult.jobs.Leases;
import org.auscult.jobs.WorkRequested;
import org.jspecify.annotations.Nullable;

/**
 * One kind of delivery. A subclass is an {@code @ApplicationScoped} bean, whose {@link #name} is stored with its deliveries. Each has
 * a thread of its own, so a receiver that hangs delays no other channel.
 */
public abstract class Channel implements Job {

    @Inject
    private DeliveryRepository repository;

    @Inject
    private Leases leases;

    @Inject
    private Clock clock;

    @Inject
    private Event<WorkRequested> work;

    /** Runs outside any transaction and without a caller, and must end within a time limit of its own. */
    protected abstract void deliver(Delivery delivery) throws DeliveryException, InterruptedException;

    /** Stores the message in the caller's transaction, so that it goes out only if that commits. */
    public void send(Message message) {
        store(message, null);
    }

    /** As {@link #send}, but it goes out only after the earlier ones of its exam. The caller has locked the exam. */
    public void sendInOrder(Message message) {
        store(message, repository.nextPosition(message.examId(), name()));
    }

    private void store(Message message, @Nullable Integer position) {
        repository.persist(new Delivery(name(), message, position, clock.instant()));
        work.fire(new WorkRequested(Channel.class));
    }

    @Override
    public List<UUID> waiting(int most) {
        return repository.due(name(), clock.instant(), most);
    }

    @Override
    public void run(Lease lease) throws InterruptedException {
        try {
            deliver(repository.find(lease.work()).orElseThrow(() -> RefusedException.notFound("delivery")));
            leases.finish(lease, () -> repository.find(lease.work()).ifPresent(Delivery::succeed));
        } catch (DeliveryException e) {
            leases.finish(lease, () -> note(lease, e));
        }
    }

    @Override
    public void fail(Lease lease, String cause) {
        note(lease, DeliveryException.permanent(cause));
    }

    private void note(Lease lease, DeliveryException failure) {
        repository.find(lease.work()).ifPresent(delivery -> delivery.fail(failure, clock.instant()));
    }
}
