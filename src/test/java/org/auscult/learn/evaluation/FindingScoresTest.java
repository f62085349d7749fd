package org.auscult.learn.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.label.TimedLabel;
import org.auscult.learn.Examples;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.auscult.learn.output.Breathing;
import org.auscult.learn.output.Marks;
import org.auscult.sound.Quality;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;

class FindingScoresTest {

    private static final Classes CLASSES = TestClasses.of(Target.BREATHS, List.of("wheeze"));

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

        assertThat(TestSentence.ofWeakest(
                        CLASSES,
                        Map.of("Children", Bootstrap.scores(CLASSES, good), "Adults", Bootstrap.scores(CLASSES, weak))))
                .hasValue(
                        "In its weakest test (Adults, 20 recordings) it flagged 6 in 10 abnormal recordings and 3 in 10 normal ones.");
    }

    @Test
    void quotesTheTestOfEachAgeGroupAndCountsTheFalseAlarmsBesideAFinding() {
        List<Prediction> children = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            children.addAll(exam("ill" + i, true, 0.9));
            children.add(exam("ill" + i, false, 0.1, i < 4 ? 0.9 : 0.1).getLast());
            children.addAll(exam("well" + i, false, 0.1, 0.1, 0.1));
        }
        var evaluation = new Evaluation(CLASSES);
        evaluation.add(children, NoAudioBaselines.learn(CLASSES, List.of()));
        Report ageless = evaluation.report("test");

        assertThat(ageless.all()
                        .model()
                        .overall()
                        .get(Metric.FALSE_ALARMS_IN_ILL)
                        .value())
                .isEqualTo(0.4);
        assertThat(TestSentence.byAge(CLASSES, List.of(ageless))).isEmpty();
        assertThat(TestSentence.byAge(CLASSES, List.of(ageless.allOf(AgeGroup.CHILD))))
                .containsEntry(
                        AgeGroup.CHILD,
                        "In a test on 50 recordings of children it flagged over 9 in 10 abnormal recordings and 1 in 10 normal ones.")
                .containsEntry(AgeGroup.ADULT, "It has not been tested on enough adults.");
    }

    @Test
    void scoresSprSoundsChallengeWithPoorRecordingsAsAClass() {
        var classes = TestClasses.of(Target.BREATHS, List.of("crackle", "wheeze"));
        var evaluation = new Evaluation(classes);
        evaluation.add(
                List.of(
                        judged(Set.of(), 0, Quality.OK),
                        judged(Set.of(), 0, Quality.POOR_CONTACT),
                        judged(Set.of("crackle"), 1, Quality.POOR_CONTACT),
                        judged(Set.of("crackle"), 2, Quality.OK),
                        judged(Set.of("wheeze"), 2, Quality.NOISY),
                        judged(null, 0, Quality.CRYING)),
                NoAudioBaselines.learn(classes, List.of()));
        Report report = evaluation.report("test");

        // Specificity is a half. Sensitivity is three quarters, and a half once the wrong finding counts.
        assertThat(report.all().model().overall().get(Metric.SPRSOUND_3_CLASSES).value())
                .isEqualTo(0.6125);
        assertThat(report.all().model().overall().get(Metric.SPRSOUND_5_CLASSES).value())
                .isEqualTo(0.5);
        assertThat(report.quality())
                .containsEntry("crackle", new QualityCounts(2, 0, 1))
                .containsEntry("wheeze", new QualityCounts(1, 1, 0))
                .containsEntry("labelled poor-contact", new QualityCounts(1, 0, 1));
    }

    /** @param truth null for a poor recording */
    private static Prediction judged(Set<String> truth, int outcome, Quality quality) {
        Example example = truth == null ? Examples.poor("p", null) : Examples.of("p", "a", truth, "d", null, List.of());
        return new Prediction(example, new double[] {0.5, 0.5}, outcome, quality, Marks.NONE, new double[0]);
    }

    private static List<Prediction> exam(String patient, boolean wheezes, double... bySite) {
        return IntStream.range(0, bySite.length)
                .mapToObj(site -> new Prediction(
                        Examples.of(
                                patient, patient + site, wheezes ? Set.of("wheeze") : Set.of(), "d", null, List.of()),
                        new double[] {bySite[site]},
                        bySite[site] >= 0.5 ? 1 : 0,
                        Quality.OK,
                        Marks.NONE,
                        new double[] {0.5}))
                .toList();
    }

    private static Prediction breathing(List<Double> marked, List<Double> detected) {
        Example example = Examples.of("p", "a", Set.of(), "d", null, List.of());
        List<TimedLabel> breaths = marked.stream()
                .map(start -> new TimedLabel(new TimeSpan(start, start + 1), TimedLabel.BREATH))
                .toList();
        return new Prediction(
                example.with(example.sound(), breaths),
                new double[] {0},
                0,
                Quality.OK,
                new Marks(List.of(), null, null, new Breathing(detected, 8, false), null),
                new double[0]);
    }
}
