package org.auscult.lab.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.lab.dataset.Offered.sidesOf;

import java.util.Map;
import java.util.stream.IntStream;
import org.auscult.corpus.Side;
import org.junit.jupiter.api.Test;

class SplitterTest {

    @Test
    void eachClassHasItsShareOfTestPatients() {
        Draft draft =
                new Offered().patients("copd", 0, 40).patients("urti", 0, 3).draft();

        assertThat(sidesOf(draft)).hasSize(43);
        assertThat(draft.profile().classes())
                .containsExactly(new Tally("copd", 64, 16, 40), new Tally("urti", 4, 2, 3));
    }

    @Test
    void patientsKeepTheirSideAsTheDatasetGrows() {
        Draft first = new Offered().patients("copd", 0, 10).draft();
        PreviousSplit[] earlier = first.included().stream()
                .map(one -> new PreviousSplit(
                        one.patient(),
                        one.audio().fingerprint(),
                        one.recording().side()))
                .toArray(PreviousSplit[]::new);
        Offered grown = new Offered().patients("copd", 0, 100);

        assertThat(sidesOf(grown.draft(earlier))).containsAllEntriesOf(sidesOf(first));
        assertThat(grown.draft(earlier).profile().total().test()).isEqualTo(40);
        assertThat(sidesOf(grown.draft()).entrySet().containsAll(sidesOf(first).entrySet()))
                .as("the same sides by chance")
                .isFalse();
    }

    @Test
    void aPublishedSplitHoldsUnlessItWouldLeak() {
        Draft draft = new Offered()
                .add("tested", "1", "copd", Side.TEST)
                .add("both", "2", "copd", Side.TEST)
                .add("both", "3", "copd", Side.TRAIN)
                .add("twin", "2", "copd", Side.TEST)
                .add("known", "4", "copd", Side.TEST)
                .draft(new PreviousSplit("known", "5", Side.TRAIN));

        assertThat(sidesOf(draft))
                .isEqualTo(Map.of("tested", Side.TEST, "both", Side.TRAIN, "twin", Side.TRAIN, "known", Side.TRAIN));
        assertThat(draft.profile().warnings())
                .anyMatch(warning -> warning.matches(".*both sides of the published split.*: both."))
                .anyMatch(warning -> warning.endsWith("known; twin."));
    }

    @Test
    void aSourceWithOnlyATrainingPartIsSplitAfresh() {
        var offered = new Offered();
        IntStream.range(0, 10).forEach(number -> offered.add("p" + number, "s" + number, "copd", Side.TRAIN));

        assertThat(offered.draft().profile().total().test()).isEqualTo(2);
    }

    @Test
    void aSoundKeepsItsSideUnderANewPatient() {
        Draft draft = new Offered().add("new", "1", "copd", null).draft(new PreviousSplit("gone", "1", Side.TEST));

        assertThat(sidesOf(draft)).isEqualTo(Map.of("new", Side.TEST));
    }

    @Test
    void aSoundThatWouldJoinTheTwoSidesIsLeftOut() {
        Draft draft = new Offered()
                .add("a", "1", "copd", null)
                .add("b", "2", "copd", null)
                .add("a", "shared", "copd", null)
                .add("b", "shared", "copd", null)
                .draft(new PreviousSplit("a", "1", Side.TRAIN), new PreviousSplit("b", "2", Side.TEST));

        assertThat(sidesOf(draft)).isEqualTo(Map.of("a", Side.TRAIN, "b", Side.TEST));
        assertThat(draft.profile().leftOut()).isEqualTo(Map.of(Splitter.BRIDGING, 2L));
    }
}
