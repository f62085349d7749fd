package org.auscult.sound.channel;

import org.auscult.sound.SampleSink;

/** One channel of a file, without its offset. It leaves the frames that it is given as they are. */
public final class SingleChannel implements Downmix {

    private final int channel;
    private final TwoSidedClipMeter clipping = new TwoSidedClipMeter();
    private final SampleSink mono;

    /** @param channel counted from 0 */
    public SingleChannel(int channel, int fileRate, int rate) {
        this.channel = channel;
        mono = new OffsetRemover(fileRate, clipping, SampleSink.converting(fileRate, rate));
    }

    @Override
    public void accept(float[] interleaved, int channels, int frames) {
        if (channels == 1) {
            mono.accept(interleaved, frames);
            return;
        }
        // A compressed stream may change its number of channels midway.
        int first = Math.min(channel, channels - 1);
        float[] samples = new float[frames];
        for (int frame = 0; frame < frames; frame++) {
            samples[frame] = interleaved[first + frame * channels];
        }
        mono.accept(samples, frames);
    }

    @Override
    public float[] finish() {
        return mono.finish();
    }

    @Override
    public double clippedShare() {
        return clipping.share();
    }
}
