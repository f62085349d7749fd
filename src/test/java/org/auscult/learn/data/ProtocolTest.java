package org.auscult.learn.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.auscult.corpus.Side;
import org.auscult.learn.Examples;
import org.junit.jupiter.api.Test;

class ProtocolTest {

    private final List<Example> examples = IntStream.range(0, 120)
            .mapToObj(i -> Examples.of("p" + i / 3, "audio" + i, i < 18 ? "rare" : "common"))
            .toList();

    @Test
    void testsEveryRecordingOnceAndNeverPartsAPatient() {
        List<Split> splits = new Protocol.Folds(5).splits(examples, 1);

        assertThat(splits.stream().flatMap(split -> split.test().stream()))
                .containsExactlyInAnyOrderElementsOf(examples);
        for (Split split : splits) {
            assertThat(patients(split.training()))
                    .doesNotContainAnyElementsOf(patients(split.validation()))
                    .doesNotContainAnyElementsOf(patients(split.test()));
            assertThat(patients(split.validation())).doesNotContainAnyElementsOf(patients(split.test()));
            assertThat(split.test()).extracting(Example::labelKey).contains("rare");
            assertThat(split.training()).extracting(Example::labelKey).contains("rare");
        }
    }

    @Test
    void keepsPatientsWithIdenticalAudioTogetherAndCountsItOnce() {
        List<Example> withCopies = new ArrayList<>(examples);
        withCopies.add(Examples.of("p20", "audio90", "common"));
        withCopies.add(Examples.of("p30", "audio117", "common"));

        for (int seed = 0; seed < 10; seed++) {
            assertThat(new Protocol.Folds(5).splits(withCopies, seed))
                    .filteredOn(split -> patients(split.test()).contains("p20"))
                    .singleElement()
                    .satisfies(split -> {
                        assertThat(patients(split.test())).contains("p30", "p39");
                        assertThat(split.test())
                                .extracting(Example::fingerprint)
                                .doesNotHaveDuplicates();
                    });
        }
    }

    @Test
    void dependsOnTheSeedAlone() {
        List<Split> first = new Protocol.HoldOut().splits(examples, 1);

        assertThat(new Protocol.HoldOut().splits(examples, 1)).isEqualTo(first);
        assertThat(new Protocol.HoldOut().splits(examples, 2)).isNotEqualTo(first);
    }

    @Test
    void keepsAPatientOnBothSidesOfTheOfficialSplitOutOfTheTest() {
        List<Example> official = IntStream.range(0, 20)
                .mapToObj(i -> Examples.of(
                        "p" + i / 2, "audio" + i, Set.of("a"), "d", i < 5 ? Side.TEST : Side.TRAIN, List.of()))
                .toList();

        assertThat(patients(
                        new Protocol.Official().splits(official, 1).getFirst().test()))
                .containsExactly("p0", "p1");
    }

    @Test
    void refusesWhatItCannotSplit() {
        assertThatThrownBy(() -> new Protocol.HoldOut().splits(examples.subList(0, 9), 1))
                .hasMessageContaining("too few patients (3)");
        assertThatThrownBy(() -> new Protocol.Official().splits(examples, 1)).hasMessageContaining("no published test");
    }

    private static List<String> patients(List<Example> part) {
        return part.stream().map(Example::patient).distinct().toList();
    }
}
