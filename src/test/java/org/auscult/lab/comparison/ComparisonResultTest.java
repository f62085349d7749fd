package org.auscult.lab.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.auscult.learn.Examples;
import org.auscult.learn.Json;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Target;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.learn.evaluation.Reliability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Of 40 patients, the even ones have COPD and the odd ones are healthy, unless a test says otherwise. */
class ComparisonResultTest {

    private static final int PATIENTS = 40;
    private static final List<String> TWO = List.of("copd", "healthy");
    private static final List<String> THREE = List.of("asthma", "copd", "healthy");

    /** It heard the patients below a number in training. */
    private record Contestant(List<String> names, IntFunction<String> says, int heardBelow) {

        static Contestant wrongBelow(int patients, int heardBelow) {
            return new Contestant(TWO, patient -> truth(patient < patients ? patient + 1 : patient), heardBelow);
        }

        Classes classes() {
            return TestClasses.of(Target.DIAGNOSIS, names);
        }

        TestPredictions answers(CommonClasses common, IntFunction<String> truth) {
            List<Prediction> predictions = IntStream.range(0, PATIENTS)
                    .mapToObj(patient -> {
                        int said = names.indexOf(says.apply(patient));
                        double[] probabilities = new double[names.size()];
                        probabilities[said] = 1;
                        var example = Examples.of("p" + patient, "a" + patient, truth.apply(patient));
                        return common.translate(classes(), new Prediction(example, probabilities, said));
                    })
                    .toList();
            return new TestPredictions(
                    predictions,
                    IntStream.range(0, heardBelow)
                            .mapToObj(patient -> "p" + patient)
                            .collect(Collectors.toSet()));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 20, BETTER, 0.5", "10, 11, NO_WORSE, 0.025", "10, 10, NO_WORSE, 0", "11, 10, WORSE, -0.025"})
    void theDifferenceInBalancedAccuracyDecides(int candidateErrors, int activeErrors, Verdict verdict, double gain) {
        ComparisonResult result =
                compare(Contestant.wrongBelow(candidateErrors, 0), Contestant.wrongBelow(activeErrors, 0));

        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.unheard().gain().value()).isCloseTo(gain, within(1e-9));
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.5, true", "0.8, true", "0.9, false"})
    void aCandidateThatDoesNoBetterThanTellingTheRecordersApartIsNotRecommended(double channel, boolean recommended) {
        ComparisonResult won = compare(Contestant.wrongBelow(0, 0), Contestant.wrongBelow(20, 0));
        var result =
                new ComparisonResult(won.verdict(), 0, 0, List.of(), List.of(), 0, won.unheard(), won.all(), channel);

        Recommendation advice =
                Recommendation.of(result, Evidence.of(Map.of("Ward", result), Reliability.BETTER_THAN_GUESSING, ""));

        assertThat(advice.promote()).isEqualTo(recommended);
        assertThat(advice.reason().contains("may only tell the recorders apart"))
                .isNotEqualTo(recommended);
    }

    @Test
    void aModelGainsNothingFromPatientsWhomItWasTrainedOn() {
        var byHeart = new Contestant(TWO, patient -> patient < 24 ? truth(patient) : "copd", 24);

        ComparisonResult result = compare(byHeart, Contestant.wrongBelow(20, 3));

        assertThat(result.all().gain().value()).isPositive();
        assertThat(result.verdict()).isEqualTo(Verdict.WORSE);
        assertThat(result.summary()).contains("-0.500", "in 16 patients");
        assertThat(result.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning)
                                .startsWith("The candidate was trained on 24 of the 40 test patients"),
                        warning -> assertThat(warning).startsWith("The active model was trained on 3 of the 40"));
    }

    @ParameterizedTest
    @CsvSource({"30, BETTER", "31, UNDECIDED", "40, UNDECIDED"})
    void aVerdictTakesTenUnheardPatients(int heard, Verdict verdict) {
        ComparisonResult result = compare(Contestant.wrongBelow(0, 0), Contestant.wrongBelow(PATIENTS, heard));

        assertThat(Json.read(Json.write(result), ComparisonResult.class).verdict())
                .isEqualTo(verdict);
    }

    @Test
    void oneClassAloneDecidesNothing() {
        var alarmist = new Contestant(TWO, patient -> "copd", 0);

        assertThat(compare(alarmist, Contestant.wrongBelow(0, 0), patient -> "copd", Map.of())
                        .verdict())
                .isEqualTo(Verdict.UNDECIDED);
    }

    @Test
    void aModelIsWrongWhereItLacksTheClass() {
        IntFunction<String> truth = patient -> THREE.get(patient % 3);
        var narrow = new Contestant(TWO, patient -> patient % 3 == 2 ? "healthy" : "copd", 0);

        ComparisonResult result = compare(narrow, new Contestant(THREE, truth, 0), truth, Map.of());

        assertThat(result.unheard().candidate().confusion())
                .isEqualTo(new int[][] {{0, 14, 0}, {0, 13, 0}, {0, 0, 13}});
        assertThat(result.verdict()).isEqualTo(Verdict.WORSE);
    }

    @Test
    void aLostClassNeedsAReasonEvenIfNoTestPatientHasIt() {
        ComparisonResult result = compare(Contestant.wrongBelow(0, 0), new Contestant(THREE, patient -> "asthma", 0));

        assertThat(result.verdict()).isEqualTo(Verdict.NARROWER).matches(Verdict::needsReason);
        assertThat(result.warnings()).singleElement().asString().startsWith("The candidate cannot name Asthma");
    }

    @Test
    void mergedClassesAndWordsForNormalAreTheSameForBoth() {
        var finer = new Contestant(
                List.of("copd", "emphysema", "normal"), patient -> patient % 2 == 0 ? "emphysema" : "normal", 0);

        ComparisonResult result =
                compare(finer, Contestant.wrongBelow(0, 0), ComparisonResultTest::truth, Map.of("emphysema", "copd"));

        assertThat(result.unheard().candidate().outcomes()).isEqualTo(TWO);
        assertThat(result.unheard().candidate().confusion()).isEqualTo(new int[][] {{20, 0}, {0, 20}});
        assertThat(result.lostClasses()).isEmpty();
    }

    @Test
    void findingsKeepTheirMeaningInTheLongerList() {
        var wheeze = TestClasses.of(Target.FINDINGS, List.of("wheeze"));
        var common = new CommonClasses(wheeze, TestClasses.of(Target.FINDINGS, List.of("crackle", "wheeze")), Map.of());

        Prediction said =
                common.translate(wheeze, new Prediction(Examples.of("p", "a", "wheeze"), new double[] {0.8}, 1));

        assertThat(said.probabilities()).containsExactly(0, 0.8);
        assertThat(common.classes().namesIn(said.outcome())).containsExactly("wheeze");
    }

    @Test
    void promotionNeedsAReasonUnlessAComparisonIsGoodAndNoneIsBad() {
        ComparisonResult better = compare(Contestant.wrongBelow(0, 0), Contestant.wrongBelow(20, 0));
        ComparisonResult worse = compare(Contestant.wrongBelow(20, 0), Contestant.wrongBelow(0, 0));
        ComparisonResult undecided = compare(Contestant.wrongBelow(0, PATIENTS), Contestant.wrongBelow(0, 0));

        assertThat(evidence(Map.of("A", better, "B", undecided)).accept(null)).isEmpty();
        assertThat(evidence(Map.of("A", worse)).accept(" Smaller. ")).isEqualTo("Smaller.");
        assertThatThrownBy(() -> evidence(Map.of()).accept("")).hasMessageContaining("not been compared");
        assertThatThrownBy(() -> evidence(Map.of("B", undecided)).accept(null)).hasMessageContaining("cannot tell");
        assertThatThrownBy(() -> evidence(Map.of("A", better, "C", worse)).accept(" \n"))
                .hasMessageContaining("C: The candidate did worse");
    }

    @Test
    void oneAnswerForEveryoneNeedsAReasonThoughItIsNoWorse() {
        ComparisonResult alarmist =
                compare(new Contestant(TWO, patient -> "copd", 0), new Contestant(TWO, patient -> "healthy", 0));
        ComparisonResult better = compare(Contestant.wrongBelow(0, 0), Contestant.wrongBelow(20, 0));
        ComparisonResult same = compare(Contestant.wrongBelow(2, 0), Contestant.wrongBelow(2, 0));

        assertThat(alarmist.verdict()).isEqualTo(Verdict.NO_WORSE);
        assertThat(alarmist.summary())
                .startsWith("The candidate is not clearly better than guessing")
                .doesNotContain("no worse");
        assertThat(evidence(Map.of("A", better, "B", same)).needsReason()).isFalse();
        assertThatThrownBy(() ->
                        evidence(Map.of("A", better, "B", same, "C", alarmist)).accept(""))
                .hasMessageContaining("C: The candidate is not clearly");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "BETTER_THAN_GUESSING")
    void aDoubtfulCardNeedsAReasonAndIsQuoted(Reliability reliability) {
        ComparisonResult better = compare(Contestant.wrongBelow(0, 0), Contestant.wrongBelow(20, 0));

        assertThatThrownBy(() -> Evidence.of(Map.of("A", better), reliability, "Age does as well.")
                        .accept(""))
                .hasMessageEndingWith("From its own card: Age does as well.");
    }

    @Test
    void recommendsOnlyAGainThatChanceCannotExplain() {
        ComparisonResult better = compare(Contestant.wrongBelow(0, 0), Contestant.wrongBelow(20, 0));
        ComparisonResult slightly = compare(Contestant.wrongBelow(1, 0), Contestant.wrongBelow(2, 0));
        Evidence good = evidence(Map.of("A", better));

        assertThat(Recommendation.of(better, good))
                .matches(Recommendation::promote)
                .extracting(Recommendation::reason)
                .asString()
                .contains("right 100% of the time and the current one 50%");
        assertThat(Recommendation.of(slightly, evidence(Map.of("A", slightly))).reason())
                .contains("Chance could explain");
        assertThat(Recommendation.of(
                                better,
                                Evidence.of(Map.of("A", better), Reliability.NOT_CLEARLY_BETTER, "Age does as well."))
                        .promote())
                .isFalse();
        assertThat(Recommendation.of(better, good.withWithdrawn(1)).promote()).isFalse();
    }

    private static Evidence evidence(Map<String, ComparisonResult> byDataset) {
        return Evidence.of(byDataset, Reliability.BETTER_THAN_GUESSING, "It beats guessing.");
    }

    private static String truth(int patient) {
        return patient % 2 == 0 ? "copd" : "healthy";
    }

    private static ComparisonResult compare(Contestant candidate, Contestant active) {
        return compare(candidate, active, ComparisonResultTest::truth, Map.of());
    }

    private static ComparisonResult compare(
            Contestant candidate, Contestant active, IntFunction<String> truth, Map<String, String> renamed) {
        var common = new CommonClasses(candidate.classes(), active.classes(), renamed);
        return ComparisonResult.of(
                common, candidate.answers(common, truth), active.answers(common, truth), PATIENTS, heldOut -> null);
    }
}
