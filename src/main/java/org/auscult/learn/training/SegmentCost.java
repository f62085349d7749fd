package org.auscult.learn.training;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.auscult.learn.network.Net;
import org.auscult.learn.recipe.FrontEnd;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.recipe.Plan;
import org.auscult.learn.recipe.Size;
import org.auscult.sound.Sound;
import org.auscult.sound.feature.Extractor;
import org.auscult.sound.feature.FeatureMap;
import org.auscult.sound.synthetic.Synthesizer;

/**
 * The processor time that one segment takes on this machine, for estimates.
 *
 * @param features to augment it and compute its features
 * @param inference to pass it through all of the networks
 */
public record SegmentCost(Duration features, Duration inference) {

    /** A step of training costs about this many passes. */
    private static final int PASSES_PER_STEP = 3;

    private static final int SEGMENTS = 8;
    private static final int ATTEMPTS = 3;

    /** Runs only inference, so it is safe beside a clinic's analyses. It takes about a second. */
    public static SegmentCost of(Origin.Scratch origin) {
        Plan plan = origin.plan();
        FrontEnd frontEnd = origin.frontEnd();
        Sound sound = Synthesizer.breathing(frontEnd.seconds(), 0)
                .resampled(frontEnd.rate())
                .excerpt(0, frontEnd.segmentLength());
        Extractor extractor = frontEnd.extractor();
        List<FeatureMap> batch = Collections.nCopies(SEGMENTS, extractor.extract(sound));
        Duration inference = Duration.ZERO;
        for (Network network : plan.networks()) {
            try (Net net = Net.forInference(
                    () -> plan.layers(network, new Size(origin.width(), 2), batch.getFirst()), batch.getFirst())) {
                inference = inference.plus(fastest(() -> net.logits(batch)).dividedBy(SEGMENTS));
            }
        }
        // Augmentation costs about as much as the features.
        return new SegmentCost(fastest(() -> extractor.extract(sound)).multipliedBy(2), inference);
    }

    public Duration training() {
        return inference.multipliedBy(PASSES_PER_STEP);
    }

    /** In processor time, which other work on the machine does not stretch. */
    private static Duration fastest(Runnable work) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long fastest = Long.MAX_VALUE;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            long start = clock.getCurrentThreadCpuTime();
            work.run();
            fastest = Math.min(fastest, clock.getCurrentThreadCpuTime() - start);
        }
        return Duration.ofNanos(fastest);
    }
}
