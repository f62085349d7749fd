package org.auscult.learn.training;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.auscult.learn.Parallel;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.Member;
import org.auscult.learn.network.Sample;
import org.auscult.learn.network.Schedule;
import org.auscult.sound.augment.Augmentation;

/** Trains several networks side by side on the same source, so that their features are computed once. */
final class EpochRunner implements AutoCloseable {
    /** Bounds the memory, whatever the size of an epoch. */
    private static final int SAMPLES_AT_ONCE = 256;

    private final List<MemberTrainer> trainers = new ArrayList<>();
    private final Augmentation augmentation;
    private final SampleSource source;
    private final Parallel parallel;
    private final List<Integer> chunks;
    private Supplier<List<Sample>> next;

    EpochRunner(
            Design design,
            List<Member> initial,
            Options options,
            SampleSource source,
            int epochSize,
            Parallel parallel) {
        this.augmentation = options.augmentation();
        this.source = source;
        this.parallel = parallel;
        int largestBatch = 1;
        try {
            for (Member member : initial) {
                Schedule schedule = options.overrides().scheduleOf(design.network(member.network()));
                trainers.add(new MemberTrainer(design, member, schedule, epochSize));
                largestBatch = Math.max(largestBatch, schedule.batch());
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        chunks = chunks(epochSize, largestBatch);
        next = source.augmented(chunks.getFirst(), augmentation);
    }

    List<MemberTrainer> trainers() {
        return trainers;
    }

    void epoch(List<MemberTrainer> active) {
        for (int chunk = 1; chunk <= chunks.size(); chunk++) {
            List<Sample> samples = next.get();
            // The slowest network starts first, and the next samples fill the time in which other threads would wait
            // for it.
            Runnable awaitTraining = parallel.startEach(slowestFirst(active), trainer -> trainer.train(samples));
            next = source.augmented(chunks.get(chunk % chunks.size()), augmentation);
            awaitTraining.run();
        }
    }

    private static List<MemberTrainer> slowestFirst(List<MemberTrainer> active) {
        return active.stream()
                .sorted(Comparator.comparing(MemberTrainer::lastDuration).reversed())
                .toList();
    }

    /** Whole batches only: a last one of a few segments would upset the batch-norm statistics. */
    private static List<Integer> chunks(int epochSize, int batch) {
        int atOnce = Math.max(1, SAMPLES_AT_ONCE / batch) * batch;
        int total = Math.ceilDiv(epochSize, batch) * batch;
        return IntStream.iterate(0, done -> done < total, done -> done + atOnce)
                .mapToObj(done -> Math.min(atOnce, total - done))
                .toList();
    }

    @Override
    public void close() {
        trainers.forEach(MemberTrainer::close);
    }
}
