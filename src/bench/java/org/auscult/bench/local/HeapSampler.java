package org.auscult.bench.local;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** The most heap that stays in use after a full collection, sampled while it is open. */
final class HeapSampler implements AutoCloseable {

    private static final int PAUSE_MILLISECONDS = 250;

    private final AtomicLong most = new AtomicLong();
    private final ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();

    @SuppressWarnings("FutureReturnValueIgnored") // Closing the executor ends the sampling.
    HeapSampler() {
        sampler.scheduleWithFixedDelay(this::sample, 0, PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    double megabytes() {
        return most.get() / 1e6;
    }

    @Override
    public void close() {
        sampler.close();
    }

    private void sample() {
        System.gc();
        long used = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
        most.accumulateAndGet(used, Math::max);
    }
}
