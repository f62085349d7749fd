package org.auscult.jobs;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedExecutorService;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

/** Shares a step of a job between the job's thread and one more. */
@ApplicationScoped
public class TwoThreads {
    @Resource
    private ManagedExecutorService executor;

    /** The results in the order of the items. */
    public <T, R> List<R> map(List<T> items, Function<T, R> work) {
        int half = items.size() / 2;
        CompletableFuture<List<R>> first = executor.supplyAsync(
                () -> items.subList(0, half).stream().map(work).toList());
        List<R> second = items.subList(half, items.size()).stream().map(work).toList();
        return Stream.concat(first.join().stream(), second.stream()).toList();
    }
}
