package org.auscult.sound;

/** Receives samples in blocks, and returns those that it keeps as one array. */
public interface SampleSink {

    /** A sink that gives the sound back at another rate, or at the same. */
    static SampleSink converting(int fromRate, int toRate) {
        return fromRate == toRate ? new SampleBuffer() : new Resampler(fromRate, toRate);
    }

    /** Takes the first samples of the block. */
    void accept(float[] block, int count);

    float[] finish();
}
