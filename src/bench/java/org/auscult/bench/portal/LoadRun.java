package org.auscult.bench.portal;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** A period of load from all simulated users. Each goes from the worklist to a patient's sound, and uploads every other round. */
final class LoadRun {

    private static final int MEAN_PAUSE_MILLISECONDS = 3000;
    private static final List<Page> ROUND = List.of(Page.values());

    private final Queue<Double> seconds = new ConcurrentLinkedQueue<>();
    private final Queue<IOException> errors = new ConcurrentLinkedQueue<>();
    private final byte[] sound = SeededRecords.sound(2);
    private final SeededRecords records;
    private final Instant end;

    private LoadRun(SeededRecords records, Duration length) {
        this.records = records;
        this.end = Instant.now().plus(length);
    }

    /** Every run has the same pauses and requests. */
    static LoadRun of(List<SimulatedUser> clinicians, SeededRecords records, Duration length)
            throws InterruptedException, ExecutionException {
        var shift = new LoadRun(records, length);
        List<Callable<Integer>> work = IntStream.range(0, clinicians.size())
                .<Callable<Integer>>mapToObj(number -> () -> shift.work(clinicians.get(number), number))
                .toList();
        try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
            for (Future<Integer> done : threads.invokeAll(work)) {
                done.get();
            }
        }
        return shift;
    }

    private int work(SimulatedUser clinician, int number) throws Exception {
        var random = new SplittableRandom(number);
        int step = number;
        for (pause(random); Instant.now().isBefore(end); pause(random)) {
            try {
                seconds.add(ROUND.get(step % ROUND.size())
                        .secondsToLoad(clinician, records.visit(number + step / ROUND.size())));
                if (step % (2 * ROUND.size()) == 0) {
                    seconds.add(WallTimer.seconds(() -> clinician.upload(clinician.addPatient(), sound)));
                }
            } catch (IOException e) {
                errors.add(e);
            }
            step++;
        }
        return step;
    }

    private static void pause(SplittableRandom random) throws InterruptedException {
        Thread.sleep(random.nextInt(2 * MEAN_PAUSE_MILLISECONDS));
    }

    int requests() {
        return seconds.size() + errors.size();
    }

    List<IOException> errors() {
        return List.copyOf(errors);
    }

    double milliseconds(int percentile) {
        return 1e3
                * StatUtils.percentile(
                        seconds.stream().mapToDouble(Double::doubleValue).toArray(), percentile);
    }
}
