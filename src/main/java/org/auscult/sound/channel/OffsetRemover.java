package org.auscult.sound.channel;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.auscult.sound.Gapless;
import org.auscult.sound.SampleSink;
import uk.me.berndporr.iirj.Butterworth;

/**
 * Removes a constant or drifting offset with a high-pass filter that runs forwards and backwards, and so shifts no
 * phase. Digital silence becomes exact zeros, and the sound on each side of it is filtered apart.
 *
 * <p>It comes before resampling, which would turn an offset into a step at each end. To bound memory it works on
 * overlapping windows.
 */
final class OffsetRemover implements SampleSink {

    /** Both passes together keep 99.5% of the amplitude at 15 Hz, and 0.4% at 1 Hz. */
    private static final double CUTOFF_HERTZ = 4;

    private static final int ORDER = 2;
    private static final int WINDOW_SECONDS = 12;

    /** In this time the filter's response to a window's edge falls below the precision of a float. */
    private static final int MARGIN_SECONDS = 1;

    private static final double TREND_SECONDS = 0.15;

    private final int rate;
    private final TwoSidedClipMeter clipping;
    private final SampleSink next;
    private final float[] window;
    private int size;

    /** How many samples at the window's start were passed on with the window before. */
    private int passedOn;

    /** @param clipping is given the samples as they were, apart from digital silence */
    OffsetRemover(int rate, TwoSidedClipMeter clipping, SampleSink next) {
        this.rate = rate;
        this.clipping = clipping;
        this.next = next;
        window = new float[WINDOW_SECONDS * rate];
    }

    @Override
    public void accept(float[] block, int count) {
        int margin = MARGIN_SECONDS * rate;
        for (int done = 0; done < count; ) {
            int taken = Math.min(count - done, window.length - size);
            System.arraycopy(block, done, window, size, taken);
            done += taken;
            size += taken;
            if (size == window.length) {
                passOn(size - margin);
                System.arraycopy(window, size - 2 * margin, window, 0, 2 * margin);
                size = 2 * margin;
                passedOn = margin;
            }
        }
    }

    @Override
    public float[] finish() {
        passOn(size);
        return next.finish();
    }

    private void passOn(int end) {
        float[] filtered = new float[size];
        // Most sounds have no flat run, and need none.
        Supplier<Range> range = Suppliers.memoize(() -> Range.of(window, size));
        int soundFrom = 0;
        int runFrom = 0;
        for (int i = 1; i <= size; i++) {
            if (i < size && window[i] == window[runFrom]) {
                continue;
            }
            if (i - runFrom >= Gapless.SHORTEST_GAP_SECONDS * rate && !isClipping(runFrom, i, range.get())) {
                filter(soundFrom, runFrom, filtered);
                clipping.accept(window, Math.max(soundFrom, passedOn), Math.min(runFrom, end));
                soundFrom = i;
            }
            runFrom = i;
        }
        filter(soundFrom, size, filtered);
        clipping.accept(window, Math.max(soundFrom, passedOn), end);
        next.accept(Arrays.copyOfRange(filtered, passedOn, end), end - passedOn);
    }

    /** Whether a flat run is at an extreme that the sound rises to. Silence cut into an offset is reached by a jump. */
    private boolean isClipping(int from, int to, Range range) {
        float level = window[from];
        if (level == 0 || (level != range.lowest() && level != range.highest())) {
            return false;
        }
        float jump = (range.highest() - range.lowest()) / 2;
        return (from > 0 && Math.abs(window[from - 1] - level) < jump)
                || (to < size && Math.abs(window[to] - level) < jump)
                || (jump > 0 && ClipMeter.isFullScale(Math.abs(level)));
    }

    private void filter(int from, int to, float[] filtered) {
        if (to - from < Gapless.SHORTEST_GAP_SECONDS * rate) {
            // A click is too short to show an offset of its own, so it takes that of the silence beside it.
            float silence = to < size ? window[to] : window[Math.max(0, from - 1)];
            for (int i = from; i < to; i++) {
                filtered[i] = window[i] - silence;
            }
            return;
        }
        // The filter removes any straight line. Taking out the one that the sound starts on lets it start at rest.
        var trend = new SimpleRegression();
        for (int i = from; i < Math.min(to, from + TREND_SECONDS * rate); i++) {
            trend.addData(i - from, window[i]);
        }
        double start = trend.getIntercept();
        double slope = trend.getSlope();
        var highPass = new Butterworth();
        highPass.highPass(ORDER, rate, CUTOFF_HERTZ);
        for (int i = from; i < to; i++) {
            filtered[i] = (float) highPass.filter(window[i] - start - slope * (i - from));
        }
        highPass.reset();
        for (int i = to - 1; i >= from; i--) {
            filtered[i] = (float) highPass.filter(filtered[i]);
        }
    }

    private record Range(float lowest, float highest) {

        static Range of(float[] samples, int count) {
            float lowest = samples[0];
            float highest = samples[0];
            for (int i = 1; i < count; i++) {
                lowest = Math.min(lowest, samples[i]);
                highest = Math.max(highest, samples[i]);
            }
            return new Range(lowest, highest);
        }
    }
}
