package org.auscult.jobs;

import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** This node's right to one piece of work. Whoever has lost it, to another node or a cancellation, can store nothing more. */
public final class Lease {

    private final UUID work;
    private final UUID token;
    private final long crashes;
    private final long start = System.nanoTime();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    Lease(UUID work, UUID token, long crashes) {
        this.work = work;
        this.token = token;
        this.crashes = crashes;
    }

    public UUID work() {
        return work;
    }

    /** Differs for each attempt at the work. */
    public UUID token() {
        return token;
    }

    public Duration age() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** How many earlier runs of the portal ended during this work. */
    long crashes() {
        return crashes;
    }

    /** The action runs once the lease is finished or lost, at once if it is already. */
    void whenEnded(Runnable action) {
        var unused = ended.thenRun(action);
    }

    void end() {
        ended.complete(true);
    }

    boolean hasEnded() {
        return ended.isDone();
    }
}
