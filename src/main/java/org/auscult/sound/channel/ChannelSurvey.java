package org.auscult.sound.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.auscult.sound.Sound;

/**
 * Decodes the first channel, which is usually the one to use, and keeps an excerpt of every channel to choose by. The
 * excerpts are bounded in number, length and rate.
 */
public final class ChannelSurvey implements Downmix {

    private static final int MOST_CHANNELS = 16;
    private static final int EXCERPT_SECONDS = 120;
    private static final int HIGHEST_EXCERPT_RATE = 4000;

    private final int fileRate;
    private final int excerptRate;
    private final SingleChannel first;
    private final List<SingleChannel> excerpts = new ArrayList<>();
    private int channelCount = 1;
    private long excerptFrames;

    public ChannelSurvey(int fileRate, int rate) {
        this.fileRate = fileRate;
        excerptRate = Math.min(fileRate, HIGHEST_EXCERPT_RATE);
        first = new SingleChannel(0, fileRate, rate);
    }

    @Override
    public void accept(float[] interleaved, int channels, int frames) {
        first.accept(interleaved, channels, frames);
        if (channels == 1 || excerptFrames >= (long) EXCERPT_SECONDS * fileRate) {
            return;
        }
        if (excerpts.isEmpty()) {
            // Excerpts start where the channels first differ. Those of identical channels never do.
            if (areIdentical(interleaved, channels, frames)) {
                return;
            }
            channelCount = channels;
            IntStream.range(0, Math.min(channels, MOST_CHANNELS))
                    .forEach(channel -> excerpts.add(new SingleChannel(channel, fileRate, excerptRate)));
        }
        excerpts.forEach(excerpt -> excerpt.accept(interleaved, channels, frames));
        excerptFrames += frames;
    }

    @Override
    public float[] finish() {
        return first.finish();
    }

    @Override
    public double clippedShare() {
        return first.clippedShare();
    }

    /** To be called once, after the last frame. */
    public ChannelChoice choose() {
        if (excerpts.isEmpty()) {
            return ChannelChoice.FIRST;
        }
        List<ChannelProfile> profiles = new ArrayList<>();
        for (SingleChannel excerpt : excerpts) {
            Sound sound = new Sound(excerpt.finish(), excerptRate);
            profiles.add(ChannelProfile.of(profiles.size(), sound, excerpt.clippedShare()));
        }
        return ChannelChoice.among(profiles, channelCount);
    }

    private static boolean areIdentical(float[] interleaved, int channels, int frames) {
        for (int start = 0; start < frames * channels; start += channels) {
            for (int i = start + 1; i < start + channels; i++) {
                if (interleaved[i] != interleaved[start]) {
                    return false;
                }
            }
        }
        return true;
    }
}
