package org.auscult.sound;

import java.util.Arrays;
import org.auscult.sound.lanes.Lanes;

/**
 * Resampling with the values of SciPy's {@code resample_poly}. It takes its input block by block, so a long file is
 * never held at its own rate.
 */
public final class Resampler implements SampleSink {

    private final Polyphase filter;
    private final SampleSink output;
    private final float[][] frames;
    private final float[] waiting;
    private final float[] filtered;
    private int waitingCount;
    private long received;
    private long passedOn;

    Resampler(int fromRate, int toRate) {
        this(fromRate, toRate, new SampleBuffer());
    }

    public Resampler(int fromRate, int toRate, SampleSink output) {
        this(Polyphase.between(fromRate, toRate), Integer.MAX_VALUE, output);
    }

    /** A sound that is known to be short needs fewer lanes. */
    private Resampler(Polyphase filter, int mostSamples, SampleSink output) {
        int frameCount = Math.max(1, Math.ceilDiv(mostSamples, filter.hop()));
        int lanes = Lanes.evenly(frameCount, Math.max(filter.frameLength(), filter.outputs()));
        this.filter = filter;
        this.output = output;
        frames = new float[filter.frameLength()][lanes];
        waiting = new float[lanes * filter.hop() + filter.frameLength()];
        filtered = new float[lanes * filter.outputs()];
        waitingCount = filter.lead();
    }

    static float[] resample(float[] samples, int fromRate, int toRate) {
        Resampler resampler = new Resampler(Polyphase.between(fromRate, toRate), samples.length, new SampleBuffer());
        resampler.accept(samples, samples.length);
        return resampler.finish();
    }

    @Override
    public void accept(float[] block, int count) {
        received += count;
        for (int done = 0; done < count; ) {
            int taken = Math.min(count - done, waiting.length - waitingCount);
            System.arraycopy(block, done, waiting, waitingCount, taken);
            done += taken;
            waitingCount += taken;
            if (waitingCount == waiting.length) {
                advance(filtered.length);
            }
        }
    }

    @Override
    public float[] finish() {
        long length = Math.ceilDiv(received * filter.outputs(), filter.hop());
        while (passedOn < length) {
            Arrays.fill(waiting, waitingCount, waiting.length, 0);
            advance((int) Math.min(filtered.length, length - passedOn));
        }
        return output.finish();
    }

    /** Filters what waits, and keeps its end for the frames to come. */
    private void advance(int outputs) {
        Lanes.cut(waiting, 0, filter.hop(), frames);
        filter.apply(frames, filtered);
        output.accept(filtered, outputs);
        passedOn += outputs;
        waitingCount = filter.frameLength();
        System.arraycopy(waiting, waiting.length - waitingCount, waiting, 0, waitingCount);
    }
}
