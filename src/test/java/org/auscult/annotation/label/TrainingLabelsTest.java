package org.auscult.annotation.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.annotation.Drawn.good;
import static org.auscult.annotation.Drawn.region;

import java.util.List;
import java.util.Set;
import org.auscult.corpus.Labels;
import org.auscult.corpus.MarkedSpan;
import org.auscult.sound.SoundKind;
import org.auscult.sound.TimeSpan;
import org.junit.jupiter.api.Test;

class TrainingLabelsTest {
    @Test
    void aCycleCarriesItsSoundsAndNotThoseThatOnlyTouchIt() {
        Labels labels = TrainingLabels.of(
                good(
                        region("breath-cycle", 0, 2),
                        region("rhonchus", 1, 2.1),
                        region("breath-cycle", 2, 4),
                        region("fine-crackle", 5, 5.2),
                        region("s1", 6, 6.1)),
                SoundKind.LUNG);

        assertThat(labels.findings()).containsOnly("wheeze", "crackle");
        assertThat(labels.spans())
                .containsExactly(
                        new MarkedSpan(new TimeSpan(0, 2), Set.of("wheeze")),
                        new MarkedSpan(new TimeSpan(2, 4), Set.of()),
                        new MarkedSpan(new TimeSpan(5, 5.2), Set.of("crackle")));
    }

    @Test
    void nothingHeardIsNotTheSameAsTooPoorToTell() {
        assertThat(TrainingLabels.of(good(), SoundKind.LUNG)).isEqualTo(new Labels(null, Set.of(), List.of(), false));
        assertThat(TrainingLabels.of(new Labelling(List.of(), Grade.POOR, null, ""), SoundKind.LUNG))
                .isEqualTo(new Labels(null, null, List.of(), true));
    }

    @Test
    void aMarkedMurmurIsAHeartsClass() {
        assertThat(TrainingLabels.of(good(region("murmur", 1, 2)), SoundKind.HEART))
                .isEqualTo(Labels.ofDiagnosis("murmur"));
    }
}
