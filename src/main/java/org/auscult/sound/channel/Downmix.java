package org.auscult.sound.channel;

/** Makes one channel of a file's channels, as they are decoded. */
public sealed interface Downmix permits ChannelAverage, SingleChannel, ChannelSurvey {

    /** Makes a downmix once the file's rate is known. */
    @FunctionalInterface
    interface Factory<D extends Downmix> {
        D create(int fileRate, int rate);
    }

    /** Takes frames of interleaved samples, and may overwrite them. */
    void accept(float[] interleaved, int channels, int frames);

    float[] finish();

    /** The share of samples at a ceiling. It is known after {@link #finish}. */
    double clippedShare();
}
