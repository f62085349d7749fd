package org.auscult.jobs;

import static java.util.Objects.requireNonNull;

import jakarta.batch.operations.JobOperator;
import jakarta.batch.runtime.BatchRuntime;
import jakarta.batch.runtime.BatchStatus;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;

/** Lets a {@link Job} run as a Jakarta Batch job of {@link LeasedStep}s. Payara cannot restart one, so each lease starts a new one. */
@ApplicationScoped
public class BatchJobs {

    static final String PARAMETER = "lease";
    private static final Set<BatchStatus> UNDER_WAY = Set.of(BatchStatus.STARTING, BatchStatus.STARTED);
    private static final Duration POLL = Duration.ofMillis(250);

    record Run(Lease lease, AtomicReference<Exception> failure) {}

    private final Map<String, Run> byToken = new ConcurrentHashMap<>();

    /** Returns when the batch job has ended, and throws what a step threw. */
    public void run(String name, Lease lease) throws Exception {
        String token = lease.token().toString();
        var parameters = new Properties();
        parameters.setProperty(PARAMETER, token);
        var run = new Run(lease, new AtomicReference<>());
        byToken.put(token, run);
        try {
            JobOperator operator = BatchRuntime.getJobOperator();
            long execution = operator.start(name, parameters);
            while (UNDER_WAY.contains(operator.getJobExecution(execution).getBatchStatus())) {
                Thread.sleep(POLL);
            }
        } finally {
            byToken.remove(token);
        }
        Exception failure = run.failure().get();
        if (failure != null) {
            throw failure;
        }
    }

    Run runOf(String token) {
        return requireNonNull(byToken.get(token), "Only BatchJobs starts a job of leased steps");
    }
}
