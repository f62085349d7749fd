package org.auscult.learn.output;

import java.util.Arrays;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.auscult.learn.data.Example;
import org.auscult.sound.Quality;
import org.auscult.sound.TimeSpan;

/**
 * What an example's labels say at each moment, and how much that counts. The public sets mark only some breaths, and
 * often a whole breath for a wheeze within it.
 */
record BreathTargets(Example example) {

    /** Unmarked time may hold a finding that was marked elsewhere in the recording. */
    private static final float UNMARKED_WEIGHT = 0.3f;

    /** A wheeze fills only part of a breath that is marked with it. */
    private static final float WHOLE_BREATH_WEIGHT = 0.2f;

    /** Labels have no phases, so the first part of a breath stands for its breath in. */
    private static final double BREATH_IN_SHARE = 0.35;

    private static final double LONGEST_BREATH_IN_SECONDS = 0.8;
    private static final double PAUSE_SECONDS = 0.25;

    /** A target of 0 or 1, with its weight in the loss. */
    record Weighted(float target, float weight) {

        static final Weighted UNKNOWN = new Weighted(0, 0);
        static final Weighted ABSENT = new Weighted(0, 1);
        static final Weighted PRESENT = new Weighted(1, 1);
    }

    /** For a whole sample, which covers these moments. */
    Weighted finding(String name, double[] times) {
        if (!example.labels().contains(name)) {
            return absent();
        }
        return !isTimed(name)
                        || Arrays.stream(times)
                                .anyMatch(time -> finding(name, time).target() > 0)
                ? Weighted.PRESENT
                : Weighted.UNKNOWN;
    }

    Weighted finding(String name, double time) {
        if (!example.labels().contains(name)) {
            return absent();
        }
        Weighted said = isTimed(name) ? new Weighted(0, UNMARKED_WEIGHT) : Weighted.UNKNOWN;
        for (TimedLabel marked : example.spans()) {
            if (marked.span().contains(time) && marked.findings().contains(name)) {
                return name.equals(Finding.WHEEZE.slug()) && isBreath(marked.span())
                        ? new Weighted(1, WHOLE_BREATH_WEIGHT)
                        : Weighted.PRESENT;
            }
            if (marked.span().contains(time) && said.weight() > 0) {
                said = Weighted.ABSENT;
            }
        }
        return said;
    }

    Weighted breathingIn(double time) {
        Weighted said = Weighted.UNKNOWN;
        for (TimedLabel segment : example.segments()) {
            TimeSpan breath = segment.span();
            double age = time - breath.start();
            if (segment.label().equals(TimedLabel.BREATH) && age >= -PAUSE_SECONDS && time < breath.end()) {
                if (age >= 0 && age < Math.min(LONGEST_BREATH_IN_SECONDS, BREATH_IN_SHARE * breath.seconds())) {
                    return Weighted.PRESENT;
                }
                said = Weighted.ABSENT;
            }
        }
        return said;
    }

    /** Rain and fire crackle as lungs do, and must not teach that crackling is no finding. */
    private Weighted absent() {
        return example.labelledQuality() == Quality.NOISY ? Weighted.UNKNOWN : Weighted.ABSENT;
    }

    private boolean isTimed(String name) {
        return example.spans().stream().anyMatch(marked -> marked.findings().contains(name));
    }

    private boolean isBreath(TimeSpan span) {
        return example.segments().stream()
                .anyMatch(segment ->
                        segment.span().overlap(span) > 0.9 * segment.span().seconds());
    }
}
