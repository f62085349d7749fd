package org.auscult.clinic.inbox;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.jobs.PeriodicTask;

/** Deletes the files that nobody has filed in time. */
@ApplicationScoped
class InboxExpiry implements PeriodicTask {

    @Inject
    private InboxRepository repository;

    @Inject
    private AuditStore trail;

    @Inject
    private Clock clock;

    @Override
    public Duration interval() {
        return Duration.ofSeconds(10);
    }

    @Override
    @Transactional
    public void run() {
        List<UUID> expired = repository.addedBefore(clock.instant().minus(InboxFile.LONGEST_WAIT));
        if (!expired.isEmpty()) {
            repository.lockAll(expired);
            int deleted = repository.delete(expired);
            if (deleted > 0) {
                trail.record(AuditStore.NOBODY, Act.REMOVED_FROM_INBOX, null, deleted + " expired");
            }
        }
    }
}
