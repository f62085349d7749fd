package org.auscult.learn.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.auscult.learn.Examples;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.auscult.sound.Filters;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;

/** A model that is always right, on classes whose devices are not named. */
class ChannelBaselineTest {
    private static final Classes CLASSES = TestClasses.of(Target.DIAGNOSIS, List.of("copd", "healthy"));

    @Test
    void isNoBetterThanGuessingIfEachClassHasItsOwnRecorder() {
        Report report = tested(patient -> patient % 2 == 0);

        assertThat(Trust.reliability(CLASSES, report)).isEqualTo(Reliability.NO_BETTER_THAN_GUESSING);
        assertThat(Trust.of(CLASSES, report)).contains("does not beat guessing from the recorder's noise floor");
    }

    @Test
    void isBetterIfBothClassesHaveBothRecorders() {
        assertThat(Trust.reliability(CLASSES, tested(patient -> patient % 4 < 2)))
                .isEqualTo(Reliability.BETTER_THAN_GUESSING);
    }

    private static Report tested(IntPredicate muffled) {
        List<Example> examples = IntStream.range(0, 48)
                .mapToObj(patient -> {
                    Sound noise = Synthesizer.whiteNoise(8000, 2000, new SplittableRandom(patient))
                            .atLevel(0.05);
                    Sound sound = muffled.test(patient)
                            ? Filters.lowPass(noise, 4, 150).atLevel(0.05)
                            : noise;
                    return Examples.of(
                                    "p" + patient,
                                    "a" + patient,
                                    CLASSES.names().get(patient % 2))
                            .with(() -> sound, List.of());
                })
                .toList();
        var evaluation = new Evaluation(CLASSES);
        evaluation.add(
                examples.subList(24, 48).stream()
                        .map(example -> {
                            int truth = CLASSES.outcomeOf(example.labels());
                            return new Prediction(example, new double[] {1 - truth, truth}, truth);
                        })
                        .toList(),
                NoAudioBaselines.learn(CLASSES, examples.subList(0, 24)));
        return evaluation.report("test");
    }
}
