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
import org.auscult.sound.Synthesizer;
import org.auscult.sound.feature.Extractor;
import org.auscult.sound.feature.FeatureMap;

/**
 * The processor time that one segment takes on this machine, for estimates.
 *
 * @param features to augment it and compute its features
 * @param listening to pass it through all of the networks
 */
public record Pace(Duration features, Duration listening) {

    /** A step of training costs about this many passes. */
    private static final int PASSES_PER_STEP = 3;

    private static final int SEGMENTS = 8;
    private static final int ATTEMPTS = 3;

    /** Only listens, so it is safe beside a clinic's analyses. It takes about a second. */
    public static Pace of(Origin.Scratch origin) {
        Plan plan = origin.plan();
        FrontEnd frontEnd = origin.frontEnd();
        Sound sound = Synthesizer.breathing(frontEnd.seconds(), 0)
                .resampled(frontEnd.rate())
                .excerpt(0, frontEnd.segmentLength());
        Extractor extractor = frontEnd.extractor();
        List<FeatureMap> batch = Collections.nCopies(SEGMENTS, extractor.extract(sound));
        Duration listening = Duration.ZERO;
        for (Network network : plan.networks()) {
            try (Net net = Net.forListening(
                    () -> plan.layers(network, new Size(origin.width(), 2), batch.getFirst()), batch.getFirst())) {
                listening = listening.plus(fastest(() -> net.logits(batch)).dividedBy(SEGMENTS));
            }
        }
        // Augmentation costs about as much as the features.
        return new Pace(fastest(() -> extractor.extract(sound)).multipliedBy(2), listening);
    }

    public Duration training() {
        return listening.multipliedBy(PASSES_PER_STEP);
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
