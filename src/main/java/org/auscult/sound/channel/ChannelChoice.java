package org.auscult.sound.channel;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The channel to use. One is chosen and none are mixed, since a mix cancels inverted channels, filters delayed ones and
 * adds whatever else was recorded beside the sound.
 *
 * @param index counted from 0
 * @param note for the user, unless all channels carry the same
 */
public record ChannelChoice(int index, Optional<String> note) {

    static final ChannelChoice FIRST = new ChannelChoice(0, Optional.empty());

    /** Lossy codecs leave equal channels slightly different. */
    private static final double MOST_DIFFERENCE_OF_EQUALS = 0.01;

    /** A channel 30 dB under another holds only crosstalk. */
    private static final double FAINTEST_SHARE = 1e-3;

    private static final double ECG_RATIO = 3;
    private static final double MOST_CLIPPED_SHARE = 0.01;

    /** Of channels that are about as loud, the first is used. */
    private static final double AS_LOUD_SHARE = 0.95;

    static ChannelChoice among(List<ChannelProfile> channels, int channelCount) {
        if (channels.stream()
                .allMatch(other -> channels.getFirst().differenceFrom(other) < MOST_DIFFERENCE_OF_EQUALS)) {
            return FIRST;
        }
        List<ChannelProfile> candidates = prefer(channels, ChannelProfile::changes);
        candidates = loudest(candidates, FAINTEST_SHARE);
        candidates = withoutEcg(candidates);
        candidates = prefer(candidates, channel -> channel.clippedShare() <= MOST_CLIPPED_SHARE);
        int index = loudest(candidates, AS_LOUD_SHARE).getFirst().index();
        String note = "The file's " + channelCount + " channels differ. Only channel " + (index + 1)
                + ", which has the clearest sound, was used.";
        return new ChannelChoice(index, Optional.of(note));
    }

    /** Heart sounds can be mostly low too, so a channel counts as an ECG only beside one that is much less so. */
    private static List<ChannelProfile> withoutEcg(List<ChannelProfile> channels) {
        double least = channels.stream()
                .mapToDouble(ChannelProfile::lowToSoundRatio)
                .min()
                .orElseThrow();
        return prefer(channels, channel -> channel.lowToSoundRatio() <= ECG_RATIO * Math.max(1, least));
    }

    private static List<ChannelProfile> loudest(List<ChannelProfile> channels, double share) {
        double most =
                channels.stream().mapToDouble(ChannelProfile::soundPower).max().orElseThrow();
        return prefer(channels, channel -> channel.soundPower() >= share * most);
    }

    /** Those that pass the test, or all if none does. */
    private static List<ChannelProfile> prefer(List<ChannelProfile> channels, Predicate<ChannelProfile> test) {
        List<ChannelProfile> passed = channels.stream().filter(test).toList();
        return passed.isEmpty() ? channels : passed;
    }
}
