package org.auscult.learn;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Threads for work whose results must not depend on how many there are. */
public final class Parallel implements AutoCloseable {
    public static final int MOST_THREADS = 1024;

    private final ExecutorService pool;

    public Parallel(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new IllegalArgumentException(
                    "The number of threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        pool = Executors.newFixedThreadPool(
                threads, Thread.ofPlatform().daemon().factory());
    }

    /** The results in the order of the items. */
    public <T, R> List<R> map(List<T> items, Function<T, R> work) {
        return start(items, work).get();
    }

    /** Queues the work behind all earlier work. The supplier waits for its results, and throws what it threw. */
    public <T, R> Supplier<List<R>> start(List<T> items, Function<T, R> work) {
        List<CompletableFuture<R>> results = items.stream()
                .map(item -> CompletableFuture.supplyAsync(() -> work.apply(item), pool))
                .toList();
        return () -> {
            await(results);
            return results.stream().map(CompletableFuture::join).toList();
        };
    }

    /** As {@link #start}, for work without a result. Running what it returns waits for the work. */
    public <T> Runnable startEach(List<T> items, Consumer<T> work) {
        List<CompletableFuture<Void>> runs = items.stream()
                .map(item -> CompletableFuture.runAsync(() -> work.accept(item), pool))
                .toList();
        return () -> await(runs);
    }

    /** All must end before a failure is thrown, since the caller then frees their native memory. */
    private static void await(List<? extends CompletableFuture<?>> work) {
        try {
            CompletableFuture.allOf(work.toArray(CompletableFuture<?>[]::new)).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
