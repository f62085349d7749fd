package org.auscult.learn.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.auscult.learn.Examples;
import org.auscult.learn.MarkedHeart;
import org.auscult.learn.data.Example;
import org.auscult.sound.Sound;
import org.junit.jupiter.api.Test;

class BeatSlowingTest {
    private final MarkedHeart heart = MarkedHeart.of(10, 120, false, 1);
    private final Example example = Examples.of("p", "a", "no-murmur").with(heart::sound, heart.segments());

    @Test
    void withoutSlowingGivesTheSoundBack() {
        Sound same = BeatSlowing.NONE
                .of(example, 1, 6, new SplittableRandom(1))
                .sound()
                .get();

        assertThat(same.samples())
                .containsExactly(heart.sound().excerpt(4000, 24_000).samples(), within(1e-5f));
    }

    @Test
    void lengthensDiastoleAndKeepsTheMarksOnTheSounds() {
        Example slowed = new BeatSlowing(3, 1, 0).of(example, 0, 6, new SplittableRandom(1));
        var marked = new MarkedHeart(slowed.sound().get(), slowed.segments());

        assertThat(marked.spansOf("diastole").getFirst().seconds())
                .isCloseTo(3 * heart.spansOf("diastole").getFirst().seconds(), within(0.06));
        assertThat(marked.spansOf("s1").getFirst().seconds()).isCloseTo(0.11, within(0.025));
        assertThat(level(marked, "s1")).isGreaterThan(8 * level(marked, "diastole"));
        assertThat(level(marked, "s2")).isGreaterThan(8 * level(marked, "systole"));
    }

    private static double level(MarkedHeart heart, String phase) {
        return heart.spansOf(phase).stream()
                .mapToDouble(span -> heart.sound()
                        .excerpt((int) (span.start() * 4000), (int) (span.seconds() * 4000))
                        .rms())
                .average()
                .orElseThrow();
    }
}
