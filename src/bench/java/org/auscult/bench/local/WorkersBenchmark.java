package org.auscult.bench.local;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.auscult.learn.network.Schedule;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.search.Fitness;
import org.auscult.learn.search.Outcome;
import org.auscult.learn.search.Slot;
import org.auscult.learn.search.Trial;
import org.auscult.learn.worker.Launcher;
import org.auscult.learn.worker.Order;
import org.auscult.learn.worker.Reply;
import org.auscult.learn.worker.WorkerPool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The same trials on one worker process and on two. It measures wall time, so it needs idle cores. */
@Command(name = "workers", description = "Times the same trials on one worker and on two. Needs two idle cores.")
public final class WorkersBenchmark extends BenchmarkCommand {

    /** The first turn starts the workers and warms them up, which a search pays only once. */
    private static final int TURNS = 3;

    @Parameters(paramLabel = "ICBHI", description = "The dataset's folder.")
    Path icbhi;

    private record Turn(double seconds, Map<Integer, Outcome> outcomes) {}

    @Override
    protected void measure(Path scratch) throws IOException, InterruptedException {
        var trainingData = new TrainingData(icbhi, 0.25, 128);
        List<Order.Try> orders = iteration(trainingData, trainingData.trialSet(1, scratch));
        String classPath = System.getProperty("java.class.path");
        double alone = Double.POSITIVE_INFINITY;
        double together = Double.POSITIVE_INFINITY;
        try (WorkerPool one = Launcher.workers(classPath, scratch, 1);
                WorkerPool two = Launcher.workers(classPath, scratch, 2)) {
            for (int turn = 1; turn <= TURNS; turn++) {
                Turn single = run(one, orders);
                Turn pair = run(two, orders);
                if (!single.outcomes().equals(pair.outcomes())) {
                    throw new IllegalStateException("Two workers gave other outcomes than one");
                }
                say(
                        "Turn %d, %d trials: one worker %.1f s, two %.1f s",
                        turn, orders.size(), single.seconds(), pair.seconds());
                alone = Math.min(alone, single.seconds());
                together = Math.min(together, pair.seconds());
            }
        }
        atLeast("Times one worker's speed", alone / together, 1.7);
    }

    /** Like one iteration of a search with three particles, in the same order. */
    private static List<Order.Try> iteration(TrainingData trainingData, Path trialSet) {
        List<Order.Try> orders = new ArrayList<>();
        for (Network network : trainingData.origin().plan().members()) {
            for (int particle = 1; particle <= 3; particle++) {
                var slot = new Slot(network.name(), 1, 1, particle);
                Schedule schedule = Schedule.adam(1e-3 * particle, 8 << particle, 2);
                orders.add(new Order.Try(trialSet, new Trial(slot, schedule, Fitness.BALANCED_ACCURACY, List.of())));
            }
        }
        return orders;
    }

    private static Turn run(WorkerPool pool, List<Order.Try> orders) throws IOException, InterruptedException {
        Map<Integer, Outcome> outcomes = new HashMap<>();
        long start = System.nanoTime();
        pool.run(orders, (reply, number) -> {
            if (reply instanceof Reply.Tried(Outcome outcome)) {
                outcomes.put(number, outcome);
            } else if (reply.isFinal()) {
                throw new IllegalStateException("A trial did not run: " + reply);
            }
        });
        return new Turn((System.nanoTime() - start) / 1e9, outcomes);
    }
}
