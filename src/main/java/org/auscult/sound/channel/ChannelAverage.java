package org.auscult.sound.channel;

import org.auscult.sound.SampleSink;
import org.auscult.sound.decode.Preprocessing;

/** The average of all channels, for {@link Preprocessing#NONE}. */
public final class ChannelAverage implements Downmix {

    private final SampleSink mono;
    private final ClipMeter clipping = new ClipMeter();

    public ChannelAverage(int fileRate, int rate) {
        mono = SampleSink.converting(fileRate, rate);
    }

    @Override
    public void accept(float[] interleaved, int channels, int frames) {
        clipping.accept(interleaved, frames * channels);
        if (channels > 1) {
            average(interleaved, channels, frames);
        }
        mono.accept(interleaved, frames);
    }

    @Override
    public float[] finish() {
        return mono.finish();
    }

    @Override
    public double clippedShare() {
        return clipping.share();
    }

    /** Puts the average of each frame at the start of the array. */
    public static void average(float[] interleaved, int channels, int frames) {
        for (int frame = 0; frame < frames; frame++) {
            float sum = 0;
            for (int i = frame * channels; i < (frame + 1) * channels; i++) {
                sum += interleaved[i];
            }
            interleaved[frame] = sum / channels;
        }
    }
}
