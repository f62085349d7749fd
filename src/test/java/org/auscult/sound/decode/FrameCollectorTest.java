package org.auscult.sound.decode;

import static org.assertj.core.api.Assertions.assertThat;

import org.auscult.sound.channel.ChannelAverage;
import org.junit.jupiter.api.Test;

class FrameCollectorTest {

    @Test
    void hasOneKindOfZeroSoThatEqualSoundsHaveEqualHashes() throws UnreadableAudioException {
        var collector = new FrameCollector<>(4000, 4000, ChannelAverage::new);

        collector.accept(new float[] {-0f, Float.NaN, -0.5f}, 1, 3);

        assertThat(collector.finish().sound().samples()).isEqualTo(new float[] {0, 0, -0.5f});
    }
}
