package org.auscult.jobs;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.concurrent.ManagedScheduledExecutorService;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;

/** Starts every {@link Job} and {@link PeriodicTask}, and renews this node's leases. EJB timers would need Payara's data grid, which is off. */
@Singleton
@Startup
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
@PermitAll
public class Scheduler {

    /** For renewals, and for finding work that a restart or another node has left. */
    private static final Duration POLL = Duration.ofSeconds(2);

    private final Map<Job, Runnable> workers = new HashMap<>();
    private final List<ScheduledFuture<?>> schedules = new ArrayList<>();

    @Resource
    private ManagedScheduledExecutorService timer;

    @Resource
    private ManagedExecutorService executor;

    @Inject
    private Instance<Job> jobs;

    @Inject
    private Instance<PeriodicTask> tasks;

    @Inject
    private Leases leases;

    private JobRunner runner;

    @PostConstruct
    void start() {
        runner = new JobRunner(leases);
        jobs.forEach(job -> workers.put(job, new LimitedTask(job.threads(), () -> runner.drain(job))));
        workers.values().forEach(worker -> repeat(worker, POLL));
        tasks.forEach(task -> repeat(new LimitedTask(1, task::run), task.interval()));
        repeat(new LimitedTask(1, runner::renewLeases), POLL);
    }

    /** The timer has one thread, so it only hands tasks on. */
    private void repeat(Runnable task, Duration interval) {
        schedules.add(timer.scheduleWithFixedDelay(
                () -> executor.execute(task), interval.toSeconds(), interval.toSeconds(), TimeUnit.SECONDS));
    }

    public void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) WorkRequested request) {
        workers.forEach((job, worker) -> {
            if (request.job().isInstance(job)) {
                executor.execute(worker);
            }
        });
    }

    @PreDestroy
    void stop() {
        schedules.forEach(schedule -> schedule.cancel(false));
        runner.stop();
    }
}
