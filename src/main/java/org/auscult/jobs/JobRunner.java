package org.auscult.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.auscult.base.Outage;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;

/**
 * Runs work under a lease, and holds the one rule for failures. Work that meets an outage waits until its lease has run out,
 * and is tried again. Work that meets any other fault, or during which the portal ended three times, fails alone.
 */
final class JobRunner {

    private static final Logger LOG = Logger.getLogger(JobRunner.class.getName());
    private static final int MOST_CRASHES = 3;

    private final Leases leases;
    private final Set<Lease> held = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    JobRunner(Leases leases) {
        this.leases = leases;
    }

    /** Returns when none of the job's work is left to take. */
    void drain(Job job) {
        while (!stopped) {
            Optional<Lease> lease = leases.claim(job);
            if (lease.isEmpty()) {
                return;
            }
            run(job, lease.get());
        }
    }

    private void run(Job job, Lease lease) {
        held.add(lease);
        try {
            failureOf(job, lease).ifPresent(cause -> leases.finish(lease, () -> job.fail(lease, cause)));
        } catch (CancellationException lost) {
            leases.release(lease);
        } finally {
            held.remove(lease);
        }
    }

    /** Does the work. Empty if it went well. */
    private Optional<String> failureOf(Job job, Lease lease) {
        if (lease.crashes() >= MOST_CRASHES) {
            return Optional.of("The portal ended three times during this " + job.name() + ".");
        }
        try {
            job.run(lease);
            if (!lease.hasEnded()) {
                throw new IllegalStateException("The work ended without an outcome");
            }
            return Optional.empty();
        } catch (RefusedException e) {
            return Optional.of(e.getMessage());
        } catch (CancellationException e) {
            throw e;
        } catch (Exception | Error e) {
            if (stopped || e instanceof InterruptedException) {
                throw new CancellationException("The portal is stopping");
            }
            return Optional.of(causeOf(e, job, lease));
        }
    }

    private static String causeOf(Throwable failure, Job job, Lease lease) {
        boolean diskFull = Outage.DISK_FULL.explains(failure);
        if (Outage.DATABASE_AWAY.explains(failure) || (diskFull && !job.canFillDisk())) {
            throw new IllegalStateException("The work waits for the end of an outage", failure);
        }
        LOG.log(Level.SEVERE, failure, () -> "The " + job.name() + " " + lease.work() + " failed");
        if (diskFull) {
            return "The server's disk is full. The " + job.name() + " can go on when there is room.";
        }
        return failure instanceof IOException
                ? Text.tidy("The server could not read or write a file: " + failure.getMessage())
                : "The " + job.name() + " met a fault, and the server's log has the cause.";
    }

    /** Also stops the work whose lease is lost. */
    void renewLeases() {
        List<Lease> mine = List.copyOf(held);
        if (!mine.isEmpty()) {
            List<UUID> renewed = leases.renew(mine.stream().map(Lease::token).toList());
            mine.stream().filter(lease -> !renewed.contains(lease.token())).forEach(Lease::end);
        }
    }

    /** Frees all work, so that another node or the next start goes on with it at once. */
    void stop() {
        stopped = true;
        List<Lease> mine = List.copyOf(held);
        mine.forEach(Lease::end);
        mine.forEach(leases::release);
    }
}
