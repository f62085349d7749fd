package org.auscult.learn.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.corpus.Segment;
import org.auscult.learn.Examples;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.auscult.learn.output.Breathing;
import org.auscult.learn.output.Marks;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;

class FindingScoresTest {

    private static final Classes CLASSES = new Classes(Target.BREATHS, List.of("wheeze"));

    @Test
    void flagsAnExamForOneClearSiteOrTwoFairlyClearOnes() {
        List<Prediction> recordings = Stream.of(
                        exam("borderline", false, 0.6, 0.1, 0.1, 0.1),
                        exam("clear", true, 0.95, 0.1, 0.1, 0.1),
                        exam("twice", true, 0.6, 0.55, 0.1, 0.1),
                        exam("single", false, 0.6))
                .flatMap(List::stream)
                .toList();

        assertThat(ExamFindings.of(CLASSES, recordings))
                .filteredOn(exam -> exam.outcome() == 1)
                .extracting(exam -> exam.example().patient())
                .containsExactlyInAnyOrder("clear", "twice", "single");
        assertThat(FindingScores.falseAlarms(ExamFindings.of(CLASSES, recordings)))
                .isEqualTo(0.5);
        assertThat(FindingScores.falseAlarms(recordings)).isEqualTo(0.4);
        assertThat(FindingScores.reported(CLASSES, recordings)).isEqualTo(3 / 8.0);
    }

    @Test
    void scoresRatesOnlyWhereTheMarkedBreathsAreEven() {
        List<Double> even = List.of(0.0, 2.0, 4.0, 6.0);

        assertThat(FindingScores.ofRates(List.of(
                        breathing(even, List.of(0.1, 2.1, 4.2, 6.2)),
                        breathing(even, List.of(1.0, 2.0, 3.0, 4.0, 5.0)),
                        breathing(even, List.of(1.0)),
                        breathing(even, List.of()),
                        breathing(List.of(0.0, 2.0, 6.0), even))))
                .containsEntry(Metric.BREATH_RATE_GIVEN, 0.5)
                .containsEntry(Metric.BREATH_RATE_ACCURACY, 0.5);
    }

    @Test
    void quotesTheTestWithTheLowestAuroc() {
        List<Prediction> good = IntStream.range(0, 20)
                .mapToObj(i -> exam("g" + i, i < 10, i < 10 ? 0.9 : 0.1).getFirst())
                .toList();
        List<Prediction> weak = IntStream.range(0, 20)
                .mapToObj(
                        i -> exam("w" + i, i < 10, i < 6 || i > 16 ? 0.9 : 0.1).getFirst())
                .toList();

        assertThat(WeakestTest.of(
                        CLASSES,
                        Map.of("Children", Bootstrap.scores(CLASSES, good), "Adults", Bootstrap.scores(CLASSES, weak))))
                .hasValue(
                        "In its weakest test (Adults, 20 recordings) it flagged 60% of the abnormal recordings and 30% of the normal ones.");
    }

    private static List<Prediction> exam(String patient, boolean wheezes, double... bySite) {
        return IntStream.range(0, bySite.length)
                .mapToObj(site -> new Prediction(
                        Examples.of(
                                patient, patient + site, wheezes ? Set.of("wheeze") : Set.of(), "d", null, List.of()),
                        new double[] {bySite[site]},
                        bySite[site] >= 0.5 ? 1 : 0,
                        false,
                        List.of(),
                        Marks.NONE,
                        new double[] {0.5}))
                .toList();
    }

    private static Prediction breathing(List<Double> marked, List<Double> detected) {
        Example example = Examples.of("p", "a", Set.of(), "d", null, List.of());
        List<Segment> breaths = marked.stream()
                .map(start -> new Segment(new TimeSpan(start, start + 1), Segment.BREATH))
                .toList();
        return new Prediction(
                example.with(example.sound(), breaths),
                new double[] {0},
                0,
                false,
                List.of(),
                new Marks(List.of(), null, null, new Breathing(detected, 8)));
    }
}
