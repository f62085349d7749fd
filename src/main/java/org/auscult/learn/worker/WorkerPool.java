package org.auscult.learn.worker;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** A pool of worker processes, started as they are needed and replaced when they die. */
public final class WorkerPool implements AutoCloseable {

    /** An order that outlives so many workers is likely what kills them. */
    private static final int ATTEMPTS = 3;

    private final ProcessBuilder command;
    private final int size;
    private final int ordersEach;
    private final List<WorkerProcess> workers = new CopyOnWriteArrayList<>();
    private final BlockingQueue<WorkerProcess.Event> events = new LinkedBlockingQueue<>();
    private volatile boolean closed;

    /** @param ordersEach how many orders one process works on at once */
    public WorkerPool(ProcessBuilder command, int size, int ordersEach) {
        this.command = command;
        this.size = size;
        this.ordersEach = ordersEach;
    }

    /**
     * Returns when every order has had its final reply.
     *
     * @param listener gets each reply with the place of its order, in the caller's thread
     * @throws CancellationException if the pool is closed meanwhile
     */
    public void run(List<? extends Order> orders, ObjIntConsumer<Reply> listener)
            throws IOException, InterruptedException {
        Deque<Integer> waiting =
                new ArrayDeque<>(IntStream.range(0, orders.size()).boxed().toList());
        int[] deaths = new int[orders.size()];
        while (!waiting.isEmpty()
                || workers.stream().anyMatch(worker -> !worker.held().isEmpty())) {
            while (!waiting.isEmpty() && hasRoom()) {
                int number = waiting.remove();
                freeWorker().send(new Message<>(number, orders.get(number)));
                listener.accept(new Reply.Started(), number);
            }
            WorkerProcess.Event event = events.take();
            requireOpen();
            Message<Reply> reply = event.message();
            if (reply == null) {
                workers.remove(event.from());
                String cause = "Its worker died " + ATTEMPTS + " times, last with status "
                        + event.from().awaitEnd() + ".";
                for (int number : event.from().held()) {
                    if (++deaths[number] < ATTEMPTS) {
                        waiting.addFirst(number);
                    } else {
                        listener.accept(new Reply.Failed(cause), number);
                    }
                }
            } else {
                if (reply.content().isFinal()) {
                    event.from().held().remove(reply.number());
                }
                listener.accept(reply.content(), reply.number());
            }
        }
    }

    private boolean hasRoom() {
        return workers.size() < size || workers.stream().anyMatch(this::isFree);
    }

    private boolean isFree(WorkerProcess worker) {
        return worker.held().size() < ordersEach;
    }

    private synchronized WorkerProcess freeWorker() throws IOException {
        requireOpen();
        for (WorkerProcess worker : workers) {
            if (isFree(worker)) {
                return worker;
            }
        }
        workers.add(new WorkerProcess(command, events::add));
        return workers.getLast();
    }

    private void requireOpen() {
        if (closed) {
            throw new CancellationException("The workers were stopped");
        }
    }

    /** Kills the workers. Any thread may call it. */
    @Override
    public synchronized void close() {
        closed = true;
        workers.forEach(WorkerProcess::kill);
        workers.forEach(WorkerProcess::awaitEnd);
    }
}
