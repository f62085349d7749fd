package org.auscult.sound;

import java.util.ArrayList;
import java.util.List;

/**
 * A sound with its stretches of digital silence cut out. No stethoscope records exact zeros: they come from editing,
 * and in the public sets they hint at the class, so no model may see them.
 *
 * @param gaps what was cut, in the time of the original
 */
public record Gapless(Sound sound, List<TimeSpan> gaps) {

    public static final double SHORTEST_GAP_SECONDS = 0.02;
    private static final double GATED_SHARE = 0.1;
    private static final float ZERO = 1e-7f;

    public static Gapless of(Sound original) {
        float[] samples = original.samples();
        double rate = original.rate();
        SampleBuffer kept = new SampleBuffer();
        List<TimeSpan> gaps = new ArrayList<>();
        int keptUpTo = 0;
        int zerosFrom = 0;
        for (int i = 0; i <= samples.length; i++) {
            if (i < samples.length && Math.abs(samples[i]) < ZERO) {
                continue;
            }
            if (i - zerosFrom >= SHORTEST_GAP_SECONDS * rate) {
                kept.add(samples, keptUpTo, zerosFrom - keptUpTo);
                gaps.add(new TimeSpan(zerosFrom / rate, i / rate));
                keptUpTo = i;
            }
            zerosFrom = i + 1;
        }
        if (!gaps.isEmpty()) {
            kept.add(samples, keptUpTo, samples.length - keptUpTo);
        }
        return kept.size() == 0
                ? new Gapless(original, List.of())
                : new Gapless(new Sound(kept.finish(), original.rate()), List.copyOf(gaps));
    }

    /** Whether much was cut between its first sound and its last, as where a noise gate has silenced the quiet moments. */
    public boolean isGated() {
        double end = toOriginal(sound.seconds() - SHORTEST_GAP_SECONDS / 2);
        double within = gaps.stream()
                .filter(gap -> gap.start() > 0 && gap.end() <= end)
                .mapToDouble(TimeSpan::seconds)
                .sum();
        return within > GATED_SHARE * (within + sound.seconds());
    }

    /** Where a moment of the original lies once the gaps are gone. */
    public double fromOriginal(double time) {
        TimeSpan before = new TimeSpan(0, time);
        return Math.max(0, time - gaps.stream().mapToDouble(before::overlap).sum());
    }

    /** Where a moment of this sound lies in the original. */
    public double toOriginal(double time) {
        double original = time;
        for (TimeSpan gap : gaps) {
            if (gap.start() > original) {
                break;
            }
            original += gap.seconds();
        }
        return original;
    }
}
