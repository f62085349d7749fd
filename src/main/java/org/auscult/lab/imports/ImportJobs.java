package org.auscult.lab.imports;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.annotation.security.PermitAll;
import jakarta.batch.runtime.BatchRuntime;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Starts a batch job for each import that has work to do. The container cannot restart a job that a crash cut short, so
 * a sweep starts a new one.
 */
@Singleton
@Startup
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
@PermitAll
public class ImportJobs {
    private static final Logger LOG = Logger.getLogger(ImportJobs.class.getName());
    private static final long SWEEP_SECONDS = 10;

    private final Set<UUID> running = ConcurrentHashMap.newKeySet();

    @Resource
    private ManagedScheduledExecutorService scheduler;

    @Inject
    private ImportStore store;

    private ScheduledFuture<?> sweep;

    @PostConstruct
    void start() {
        sweep = scheduler.scheduleWithFixedDelay(this::startJobs, SWEEP_SECONDS, SWEEP_SECONDS, TimeUnit.SECONDS);
    }

    public void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) ImportRequested request) {
        scheduler.execute(this::startJobs);
    }

    /** The import may have been started while its preview's job was still clearing up. */
    public void ended(UUID importId) {
        running.remove(importId);
        scheduler.execute(this::startJobs);
    }

    private void startJobs() {
        try {
            store.claimWorking().stream().filter(running::add).forEach(this::startJob);
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "Imports wait for the next sweep", e);
        }
    }

    private void startJob(UUID importId) {
        var parameters = new Properties();
        parameters.setProperty("importId", importId.toString());
        try {
            BatchRuntime.getJobOperator().start("import", parameters);
        } catch (RuntimeException e) {
            running.remove(importId);
            throw e;
        }
    }

    @PreDestroy
    void stop() {
        sweep.cancel(false);
    }
}
