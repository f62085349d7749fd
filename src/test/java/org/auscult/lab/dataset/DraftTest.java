package org.auscult.lab.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.auscult.lab.dataset.Offered.dataset;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.auscult.clinic.Examples;
import org.auscult.corpus.Labels;
import org.auscult.label.ClassMapping;
import org.auscult.label.TimedLabel;
import org.auscult.learn.model.Task;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;

class DraftTest {
    private static final Labels COPD = Labels.ofDiagnosis("copd");

    @Test
    void classesAreMergedAndLeftOut() {
        Profile profile = new Offered()
                .patients("urti", 0, 2)
                .patients("lrti", 0, 1)
                .patients("asthma", 0, 1)
                .patients(ClassMapping.NO_DIAGNOSIS, 0, 1)
                .add("p", "1", null, null)
                .draft(dataset(
                        Task.LUNG_DISEASE,
                        Filter.NONE,
                        Map.of("URTI", "Any Infection", "lrti", "any infection", "asthma", "")))
                .profile();

        assertThat(profile.classes()).containsExactly(new Tally("any-infection", 4, 2, 3));
        assertThat(profile.leftOut()).isEqualTo(Map.of("Class left out", 4L, "No label", 1L));
    }

    @Test
    void findingsAreRenamedInTheirTimesToo() {
        Set<String> both = Set.of("wheeze", "crackle");
        var span = new TimeSpan(1, 2);
        Draft draft = new Offered()
                .add(
                        "a",
                        "1",
                        new Labels(null, both, List.of(TimedLabel.ofFindings(span, both)), false),
                        "scope",
                        null,
                        null)
                .add("b", "2", "copd", null)
                .draft(dataset(Task.LUNG_FINDINGS, Filter.NONE, Map.of("wheeze", "cas", "crackle", "")));

        assertThat(draft.included())
                .map(one -> one.recording().labels())
                .containsExactly(
                        new Labels(null, Set.of("cas"), List.of(TimedLabel.ofFindings(span, Set.of("cas"))), false));
    }

    @Test
    void whatHasOnlyAFindingThatIsLeftOutNeverPassesForNormal() {
        var wheeze = TimedLabel.ofFindings(new TimeSpan(0, 1), Set.of("wheeze"));
        var crackle = TimedLabel.ofFindings(new TimeSpan(1, 2), Set.of("crackle"));
        Draft draft = new Offered()
                .add("wheezy", "1", new Labels(null, Set.of("wheeze"), List.of(wheeze), false), "scope", null, null)
                .add(
                        "both",
                        "2",
                        new Labels(null, Set.of("wheeze", "crackle"), List.of(wheeze, crackle), false),
                        "scope",
                        null,
                        null)
                .add("clear", "3", new Labels(null, Set.of(), List.of(), false), "scope", null, null)
                .draft(dataset(Task.LUNG_FINDINGS, Filter.NONE, Map.of("wheeze", "")));

        assertThat(draft.included()).map(Candidate::patient).containsExactly("both", "clear");
        assertThat(draft.included().getFirst().recording().labels().spans()).containsExactly(crackle);
        assertThat(draft.profile().leftOut()).isEqualTo(Map.of("Class left out", 1L));
        assertThat(draft.profile().warnings())
                .anyMatch(warning -> warning.startsWith("The finding wheeze is left out"));
    }

    @Test
    void twoWordsForNormalAreOneClassUnlessOneIsRenamed() {
        Offered offered = new Offered().patients("normal", 0, 2).patients("no-murmur", 0, 1);
        Profile merged =
                offered.draft(dataset(Task.HEART, Filter.NONE, Map.of())).profile();

        assertThat(merged.classes()).map(Tally::name).containsExactly("no-murmur");
        assertThat(merged.warnings()).anyMatch(warning -> warning.contains("no-murmur, normal all mean"));
        assertThat(offered.draft(dataset(Task.HEART, Filter.NONE, Map.of("normal", "pascal")))
                        .profile()
                        .classes())
                .hasSize(2);
        assertThat(new Offered()
                        .patients("normal", 0, 1)
                        .draft(dataset(Task.HEART, Filter.NONE, Map.of()))
                        .profile()
                        .classes())
                .map(Tally::name)
                .containsExactly("normal");
    }

    @Test
    void markedBreathsDoNotSayThatThereIsNoMurmur() {
        var breaths = new Labels(
                null, Set.of(), List.of(), false, List.of(new TimedLabel(new TimeSpan(0, 2), TimedLabel.BREATH)), null);

        assertThat(new Offered()
                        .add("a", "1", breaths, "scope", null, null)
                        .draft()
                        .profile()
                        .leftOut())
                .containsOnlyKeys("No label");
    }

    @Test
    void aVersionOfOneClassCannotBeTrainedOn() {
        Offered offered = new Offered()
                .patients("copd", 0, 5)
                .add("poor", "poor", new Labels(null, null, List.of(), true), "scope", null, null);

        assertThatThrownBy(versionOf(offered)::requireTrainable).hasMessageContaining("only the class copd");
        assertThatCode(versionOf(offered.patients("healthy", 0, 5))::requireTrainable)
                .doesNotThrowAnyException();
    }

    @Test
    void filtersSayWhatTheyLeaveOut() {
        var offered = new Offered()
                .add("adult", "1", COPD, "a", 18.0, null)
                .add("child", "2", COPD, "a", 17.9, null)
                .add("ageless", "3", COPD, "a", null, null)
                .add("other", "4", COPD, "scope-b", 50.0, null)
                .add("poor", "5", new Labels(null, null, List.of(), true), "a", 50.0, null);
        var filter = new Filter(List.of("Scope B"), List.of(), 18.0, null, true);
        var nowhere = new Filter(List.of(), List.of("unknown"), null, null, false);

        assertThat(offered.draft(dataset(Task.LUNG_DISEASE, filter, Map.of()))
                        .profile()
                        .leftOut())
                .isEqualTo(Map.of("Filtered by age", 2L, "Filtered by device", 1L, "Filtered for poor quality", 1L));
        assertThat(offered.draft(dataset(Task.LUNG_DISEASE, nowhere, Map.of())).included())
                .isEmpty();
        assertThat(offered.draft().included()).hasSize(5);
    }

    @Test
    void conflictingCopiesStayOutUntilOneIsExcluded() {
        var offered = new Offered().add("a", "same", "copd", null).add("b", "same", "healthy", null);
        CuratedDataset dataset = dataset(Task.LUNG_DISEASE, Filter.NONE, Map.of());
        var wrong = new Exclusion(dataset, offered.all.getLast(), true, "Mislabelled", Examples.STAMP);

        assertThat(offered.draft().included()).isEmpty();
        assertThat(offered.draft().profile().warnings())
                .anyMatch(warning -> warning.contains("conflicting labels (1): a-same = b-same"));
        assertThat(new Draft(dataset, offered.all, List.of(wrong), List.of()).included())
                .map(Candidate::patient)
                .containsExactly("a");
    }

    @Test
    void warningsFollowTheMappedClasses() {
        var offered = new Offered();
        for (int number = 0; number < 8; number++) {
            offered.add("c" + number, "c" + number, COPD, "a", 70.0, null)
                    .add("h" + number, "h" + number, Labels.ofDiagnosis("healthy"), "b", 5.0, null);
        }
        offered.add("rare", "rare", Labels.ofDiagnosis("asthma"), "a", 70.0, null);

        assertThat(String.join("\n", offered.draft().profile().warnings()))
                .contains(
                        "The device alone predicts",
                        "The age alone predicts",
                        "too few patients, fewer than 5: asthma (1)");
        assertThat(offered.draft(dataset(Task.LUNG_DISEASE, Filter.NONE, Map.of("asthma", "copd")))
                        .profile()
                        .warnings())
                .noneMatch(warning -> warning.contains("too few"));
    }

    @Test
    void aDeviceThatGivesAwayHalfOfManyClassesIsNoticed() {
        var offered = new Offered();
        IntStream.range(0, 72)
                .forEach(n -> offered.add(
                        "p" + n, "s" + n, Labels.ofDiagnosis("class-" + n % 12), "scope-" + n % 2, null, null));

        assertThat(offered.draft().profile().warnings()).anyMatch(warning -> warning.startsWith("The device alone"));
    }

    @Test
    void theHashFollowsTheContentAndNotItsOrder() {
        Offered offered = new Offered().patients("copd", 0, 5);
        String hash = hashOf(offered);
        Collections.reverse(offered.all);

        assertThat(hashOf(offered)).isEqualTo(hash);
        offered.all.set(0, offered.all.getFirst().with(new Labels("copd", Set.of(), List.of(), false)));
        assertThat(hashOf(offered)).isNotEqualTo(hash);
        assertThatThrownBy(() -> hashOf(new Offered().patients("copd", 0, 1))).hasMessageContaining("0 to test on");
    }

    private static String hashOf(Offered offered) {
        return versionOf(offered).getHash();
    }

    private static DatasetVersion versionOf(Offered offered) {
        CuratedDataset dataset = dataset(Task.LUNG_DISEASE, Filter.NONE, Map.of());
        return new DatasetVersion(dataset, 1, offered.draft(), Examples.STAMP);
    }
}
