package org.auscult.lab.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.auscult.base.Slugs;
import org.auscult.clinic.Examples;
import org.auscult.label.Diagnosis;
import org.auscult.label.Finding;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.model.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignedFindingsTest {

    @ParameterizedTest
    @CsvSource({
        "0.9, wheeze, AGREED",
        "0.9, wheeze rhonchus, AGREED",
        "0.9, wheeze crackle, DISAGREED",
        "0.9, normal, DISAGREED",
        "0.1, wheeze, DISAGREED",
        "0.1, normal, AGREED",
        "0.1, stridor, AGREED",
        "0.9, uninterpretable, UNJUDGED"
    })
    void findingsAgreeOnTheSoundsThatTheModelKnows(double wheeze, String findings, Stance stance) {
        assertThat(signed(findings, "").towards(opinion("lung-findings", Examples.lungs(wheeze, 0))))
                .isEqualTo(stance);
    }

    @ParameterizedTest
    @CsvSource({
        "0.9, wheeze, copd asthma, AGREED",
        "0.9, wheeze, asthma, DISAGREED",
        "0.9, normal, '', DISAGREED",
        "0.1, normal, '', AGREED",
        "0.1, normal, pertussis, DISAGREED",
        "0.1, wheeze, '', UNJUDGED"
    })
    void aDiseaseAgreesIfTheReportNamesIt(double copd, String findings, String diagnoses, Stance stance) {
        assertThat(signed(findings, diagnoses).towards(opinion("lung-disease", Examples.lungs(0, copd))))
                .isEqualTo(stance);
    }

    @ParameterizedTest
    @CsvSource({"0.9, murmur, AGREED", "0.9, normal, DISAGREED", "0.1, other, AGREED", "0.1, murmur, DISAGREED"})
    void aHeartModelSpeaksOnlyOfMurmurs(double murmur, String findings, Stance stance) {
        assertThat(signed(findings, "copd").towards(opinion("heart", Examples.heart(murmur))))
                .isEqualTo(stance);
    }

    @ParameterizedTest
    @CsvSource({
        "LUNG_DISEASE, asthma+copd, wheeze, asthma copd, AGREED",
        "LUNG_DISEASE, asthma+copd, wheeze, asthma, DISAGREED",
        "LUNG_DISEASE, control, normal, '', AGREED",
        "LUNG_FINDINGS, both, wheeze crackle, '', AGREED"
    })
    void aClassAgreesByWhatItMeans(Task task, String said, String findings, String diagnoses, Stance stance) {
        Analysis analysis = Examples.sureOf(
                task, Reliability.BETTER_THAN_GUESSING, said, task == Task.LUNG_DISEASE ? "urti" : "normal");

        assertThat(signed(findings, diagnoses).towards(opinion(task.slug(), analysis)))
                .isEqualTo(stance);
    }

    @Test
    void anAbstentionIsNoAgreementWhateverItsProbabilities() {
        assertThat(signed("wheeze", "").towards(opinion("lung-findings", Examples.abstention())))
                .isEqualTo(Stance.ABSTAINED);
    }

    @Test
    void cellsAddUpByMonthAndByDevice() {
        var some = new Counts(3, 1, 5, 2, 1, 1);
        var twice = new Counts(6, 2, 10, 4, 2, 2);

        ModelAgreement agreement = ModelAgreement.of(
                List.of(
                        new ModelAgreement.Cell(LocalDate.of(2026, 1, 1), "a", some),
                        new ModelAgreement.Cell(LocalDate.of(2025, 12, 1), "a", some),
                        new ModelAgreement.Cell(LocalDate.of(2026, 1, 1), "b", some)),
                0);

        assertThat(agreement.byMonth()).containsExactly(Map.entry("2025-12", some), Map.entry("2026-01", twice));
        assertThat(agreement.byDevice()).containsExactly(Map.entry("a", twice), Map.entry("b", some));
        assertThat(agreement.total().share()).isEqualTo(0.75);
    }

    private static TaskResult opinion(String task, Analysis analysis) {
        return analysis.results().get(task);
    }

    private static SignedFindings signed(String findings, String diagnoses) {
        Set<Finding> heard = all(Finding.class, findings);
        return new SignedFindings(
                heard, all(Diagnosis.class, diagnoses), heard.stream().anyMatch(Finding::isAbnormal));
    }

    private static <E extends Enum<E>> Set<E> all(Class<E> type, String slugs) {
        return Arrays.stream(slugs.split(" "))
                .filter(slug -> !slug.isEmpty())
                .map(slug -> Slugs.parse(type, slug, "word"))
                .collect(Collectors.toSet());
    }
}
