package org.auscult.learn.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.auscult.learn.Examples;
import org.auscult.learn.Parallel;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.auscult.learn.output.Output;
import org.auscult.learn.recipe.FrontEnd;
import org.auscult.learn.recipe.Recipe;
import org.auscult.sound.Sound;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleSourceTest {

    @ParameterizedTest
    @CsvSource({"10, 3, 10", "10, 20, 40", "400, 20, 1024", "1200, 20, 1200"})
    void aSmallSetsEpochHasAsManySegmentsAsItsRecordingsHold(int recordings, int seconds, int segments) {
        FrontEnd fiveSeconds = Recipe.plan("wall-ensemble", "standard").frontEnd();
        var sound = new Sound(new float[seconds * fiveSeconds.rate()], fiveSeconds.rate());
        List<Example> examples = IntStream.range(0, recordings)
                .mapToObj(i -> Examples.of("p" + i, "a" + i, i % 2 == 0 ? "copd" : "healthy")
                        .with(() -> sound, List.of()))
                .toList();
        Output output = Output.of(TestClasses.of(Target.DIAGNOSIS, List.of("copd", "healthy")));

        try (var parallel = new Parallel(1)) {
            assertThat(new SampleSource(output, fiveSeconds, fiveSeconds.extractor(), examples, 1, parallel)
                            .epochSize())
                    .isEqualTo(segments);
        }
    }
}
