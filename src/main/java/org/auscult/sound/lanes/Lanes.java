package org.auscult.sound.lanes;

import java.util.Arrays;

/**
 * Operations on frames that are stored transposed. Row {@code i} holds value {@code i} of each frame, and a frame is a lane through all rows. The
 * compiler vectorises a loop over lanes, which it may not do to a sum along a frame, and the results stay the same on
 * every processor. Such a loop must use one index for all of its arrays, or it is left scalar.
 */
public final class Lanes {

    /** Few lanes waste time at the ends of each loop, and many values do not stay in the processor's caches. */
    private static final int MOST_VALUES = 1 << 18;

    private static final int MOST_LANES = 512;

    private Lanes() {}

    /** How many lanes take frames of this length in the fewest passes, with the last pass nearly as full as the others. */
    public static int evenly(int frames, int length) {
        int most = Math.clamp(MOST_VALUES / length, 1, MOST_LANES);
        return Math.ceilDiv(frames, Math.ceilDiv(frames, most));
    }

    /** Fills the rows with frames that begin a hop apart, with zeros beyond the ends of the samples. */
    public static void cut(float[] samples, int start, int hop, float[][] rows) {
        int last = rows[0].length - 1;
        for (int i = 0; i < rows.length; i++) {
            float[] row = rows[i];
            int first = 0;
            if (i >= hop) {
                // Frames overlap, so most of this row is an earlier one, moved by a lane.
                System.arraycopy(rows[i - hop], 1, row, 0, last);
                first = last;
            }
            for (int lane = first, at = start + first * hop + i; lane <= last; lane++, at += hop) {
                row[lane] = at >= 0 && at < samples.length ? samples[at] : 0;
            }
        }
    }

    public static float[][] transposed(float[][] rows) {
        float[][] columns = new float[rows[0].length][rows.length];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                columns[column][row] = rows[row][column];
            }
        }
        return columns;
    }

    /** Sets {@code sum} to the weighted sum of the rows from {@code first} on, added up in their order. */
    public static void weigh(float[] weights, float[][] rows, int first, float[] sum) {
        Arrays.fill(sum, 0);
        int i = 0;
        for (; i + 3 < weights.length; i += 4) {
            addFour(weights, i, 1, rows, first, sum);
        }
        for (; i < weights.length; i++) {
            add(weights[i], rows[first + i], sum);
        }
    }

    public static void add(float weight, float[] row, float[] sum) {
        for (int lane = 0; lane < sum.length; lane++) {
            sum[lane] += weight * row[lane];
        }
    }

    /** Adds weight {@code i} times row {@code first + i}, and then three more that are each a step further on. */
    public static void addFour(float[] weights, int i, int step, float[][] rows, int first, float[] sum) {
        float wa = weights[i];
        float wb = weights[i + step];
        float wc = weights[i + 2 * step];
        float wd = weights[i + 3 * step];
        float[] a = rows[first + i];
        float[] b = rows[first + i + step];
        float[] c = rows[first + i + 2 * step];
        float[] d = rows[first + i + 3 * step];
        for (int lane = 0; lane < sum.length; lane++) {
            sum[lane] = sum[lane] + wa * a[lane] + wb * b[lane] + wc * c[lane] + wd * d[lane];
        }
    }
}
