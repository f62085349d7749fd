package org.auscult.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.auscult.learn.TestClasses;
import org.auscult.learn.data.Target;
import org.junit.jupiter.api.Test;

class DiseaseGroupTest {
    private static Map<DiseaseGroup, Double> groups(Map<String, Double> byClass) {
        return DiseaseGroup.probabilities(
                byClass,
                TestClasses.of(Target.DIAGNOSIS, List.copyOf(byClass.keySet())).meanings());
    }

    @Test
    void aGroupGainsNothingFromHavingMoreClasses() {
        assertThat(groups(Map.of("healthy", 0.2, "asthma", 0.2, "copd", 0.2, "bronchitis", 0.2, "pneumonia", 0.2))
                        .values())
                .hasSize(3)
                .allSatisfy(share -> assertThat(share).isCloseTo(1 / 3.0, within(1e-9)));
    }

    @Test
    void aGroupLosesNothingByItsRareClasses() {
        assertThat(groups(Map.of("healthy", 0.3, "asthma", 0.6, "bronchiectasis", 0.05, "bronchiolitis", 0.05))
                        .get(DiseaseGroup.OBSTRUCTIVE))
                .isCloseTo(2 / 3.0, within(1e-9));
    }

    @Test
    void aClassOfNoGroupOrOfTwoCountsForNone() {
        assertThat(groups(Map.of("healthy", 0.1, "asthma+copd", 0.3, "urti", 0.4, "asthma+pneumonia", 0.2)))
                .hasEntrySatisfying(
                        DiseaseGroup.OBSTRUCTIVE, share -> assertThat(share).isCloseTo(0.75, within(1e-9)))
                .containsEntry(DiseaseGroup.PARENCHYMAL, 0.0);
        assertThat(groups(Map.of("a", 0.5, "b", 0.5))).isEmpty();
    }
}
