package org.auscult.learn.training;

import java.util.ArrayList;
import java.util.List;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.Member;
import org.auscult.learn.network.Lesson;
import org.auscult.learn.network.Schedule;
import org.auscult.sound.augment.Augmentation;

/** Networks that take each lesson together, so that its features are computed once. */
final class EpochRunner implements AutoCloseable {

    /** Bounds the memory, whatever the size of an epoch. */
    private static final int LESSONS_AT_ONCE = 256;

    private final List<MemberTrainer> pupils = new ArrayList<>();
    private final Augmentation augmentation;
    private final int epochSize;
    private int largestBatch;

    EpochRunner(Design design, List<Member> beginners, Options.Overrides overrides, int epochSize) {
        this.augmentation = design.plan().augmentation();
        this.epochSize = epochSize;
        try {
            for (Member beginner : beginners) {
                Schedule schedule = overrides.scheduleOf(design.network(beginner.network()));
                pupils.add(new MemberTrainer(design, beginner, schedule, epochSize));
                largestBatch = Math.max(largestBatch, schedule.batch());
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    List<MemberTrainer> pupils() {
        return pupils;
    }

    void epoch(List<MemberTrainer> present, SampleSource lessons) {
        int atOnce = Math.max(1, LESSONS_AT_ONCE / largestBatch) * largestBatch;
        // Whole batches only: a last one of a few segments would upset the batch-norm statistics.
        int total = Math.ceilDiv(epochSize, largestBatch) * largestBatch;
        for (int done = 0; done < total; done += atOnce) {
            List<Lesson> some = lessons.draw(Math.min(atOnce, total - done), augmentation);
            present.forEach(pupil -> pupil.study(some));
        }
    }

    @Override
    public void close() {
        pupils.forEach(MemberTrainer::close);
    }
}
