package org.auscult.clinic.exam;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import org.auscult.access.account.RightsChanged;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.jobs.PeriodicTask;

/** Gives a claimed exam back to all physicians when its own is disabled, or loses the role or the clinic. */
@ApplicationScoped
class AbandonedClaims implements PeriodicTask {

    @Inject
    private ExamRepository repository;

    @Inject
    private AuditStore trail;

    void release(@Observes RightsChanged event) {
        run();
    }

    /** For a claim that was made during such a change, or that came with an older database. */
    @Override
    public Duration interval() {
        return Duration.ofMinutes(1);
    }

    @Override
    @Transactional
    public void run() {
        for (Exam exam : repository.lockAbandoned()) {
            exam.getHandOver().releaseClaim();
            trail.record(AuditStore.NOBODY, Act.GAVE_BACK_EXAM, exam.getId(), "its physician lost access");
        }
    }
}
