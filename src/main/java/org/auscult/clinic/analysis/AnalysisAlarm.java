package org.auscult.clinic.analysis;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Lock;
import jakarta.ejb.LockType;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;

/** Wakes the worker for each new recording, and sweeps for work that a restart or another node left behind. */
@Singleton
@Startup
@DependsOn("StarterInstaller")
@Lock(LockType.READ)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
@PermitAll
public class AnalysisAlarm {

    private static final long SWEEP_SECONDS = 10;

    // EJB timers would need Payara's data grid, which is off.
    @Resource
    private ManagedScheduledExecutorService scheduler;

    @Inject
    private AnalysisWorker worker;

    private ScheduledFuture<?> sweep;

    @PostConstruct
    void start() {
        sweep = scheduler.scheduleWithFixedDelay(worker::wake, SWEEP_SECONDS, SWEEP_SECONDS, TimeUnit.SECONDS);
    }

    public void ring(@Observes(during = TransactionPhase.AFTER_SUCCESS) AnalysisRequested request) {
        worker.wake();
    }

    @PreDestroy
    void stop() {
        sweep.cancel(false);
    }
}
