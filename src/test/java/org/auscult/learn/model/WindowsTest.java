package org.auscult.learn.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.auscult.sound.Sound;
import org.junit.jupiter.api.Test;

class WindowsTest {

    @Test
    void coversTheWholeSoundAndAveragesWhereSegmentsOverlap() {
        Windows segments = new Windows(new Sound(new float[] {0, 1, 2, 3, 4, 5}, 1), 4);

        assertThat(segments.count()).isEqualTo(2);
        assertThat(segments.get(1).samples()).containsExactly(2, 3, 4, 5);
        assertThat(segments.timeline(List.of(new float[][] {{1}, {2}}, new float[][] {{4}, {8}})))
                .extracting(step -> step[0])
                .containsExactly(1.0, 3.0, 8.0);
    }

    @Test
    void repeatsAShortSoundAndReportsOnlyItsOwnLength() {
        Windows segments = new Windows(new Sound(new float[] {1, 2}, 1), 4);

        assertThat(segments.get(0).samples()).containsExactly(1, 2, 1, 2);
        assertThat(segments.timeline(List.<float[][]>of(new float[][] {{1}, {2}, {3}, {4}})))
                .hasSize(2);
    }
}
