package org.auscult.annotation.label;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.annotation.Drawn.good;
import static org.auscult.annotation.Drawn.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.auscult.annotation.Drawn;
import org.auscult.corpus.Labels;
import org.auscult.label.TimedLabel;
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
                        TimedLabel.ofFindings(new TimeSpan(0, 2), Set.of("wheeze")),
                        TimedLabel.ofFindings(new TimeSpan(2, 4), Set.of()),
                        TimedLabel.ofFindings(new TimeSpan(5, 5.2), Set.of("crackle")));
    }

    @Test
    void cyclesAndAnInspirationWithItsExpirationAreBreaths() {
        Labels labels = TrainingLabels.of(
                good(
                        region("expiration", 0, 1),
                        region("breath-cycle", 1, 4),
                        region("inspiration", 1, 2),
                        region("expiration", 2, 4.1),
                        region("inspiration", 4.5, 5.5),
                        region("expiration", 5.7, 7),
                        region("inspiration", 8, 9),
                        region("expiration", 13, 14),
                        region("inspiration", 15, 16)),
                SoundKind.LUNG);

        assertThat(labels.segments())
                .containsExactly(
                        new TimedLabel(new TimeSpan(1, 4), "breath"), new TimedLabel(new TimeSpan(4.5, 7), "breath"));
    }

    @Test
    void aModelsBreathsAreSuggestedAsCycles() {
        assertThat(new Suggestions(Drawn.VOCABULARY, 10)
                        .ofModel(List.of(new TimedLabel(new TimeSpan(0.4, 2.9), "breath"))))
                .containsExactly(SoundRegion.suggested("breath-cycle", new TimeSpan(0.4, 2.9), RegionOrigin.MODEL));
    }

    @Test
    void nothingHeardIsNeitherNothingMarkedNorTooPoorToTell() {
        assertThat(TrainingLabels.of(new Labelling(List.of(), Grade.GOOD, "healthy", ""), SoundKind.LUNG)
                        .findings())
                .isEmpty();
        assertThat(TrainingLabels.of(good(region("breath-cycle", 0, 2)), SoundKind.LUNG)
                        .findings())
                .isEmpty();
        assertThat(TrainingLabels.of(good(region("artefact", 0, 2)), SoundKind.LUNG)
                        .findings())
                .isNull();
        assertThat(TrainingLabels.of(good(), SoundKind.LUNG)).isEqualTo(Labels.ofDiagnosis(null));
        assertThat(TrainingLabels.of(new Labelling(List.of(), Grade.POOR, null, ""), SoundKind.LUNG))
                .isEqualTo(new Labels(null, null, List.of(), true));
    }

    @Test
    void aMarkedMurmurIsAHeartsClass() {
        assertThat(TrainingLabels.of(good(region("murmur", 1, 2)), SoundKind.HEART))
                .isEqualTo(Labels.ofDiagnosis("murmur"));
    }

    @Test
    void markedHeartSoundsBecomePhasesButNotAcrossAnUnmarkedBeat() {
        List<SoundRegion> sounds = new ArrayList<>();
        for (double s1 : new double[] {0, 0.6, 1.2, 2.4}) {
            sounds.addAll(List.of(region("s1", s1, s1 + 0.1), region("s2", s1 + 0.25, s1 + 0.35)));
        }

        Labels labels = TrainingLabels.of(good(sounds.toArray(SoundRegion[]::new)), SoundKind.HEART);

        assertThat(labels.segments().stream().map(TimedLabel::label).collect(joining(" ")))
                .isEqualTo("s1 systole s2 diastole s1 systole s2 diastole s1 systole s2 s1 systole s2");
        assertThat(labels.segments().get(1).span()).isEqualTo(new TimeSpan(0.1, 0.25));
        assertThat(labels.diagnosis())
                .as("it must not overrule an import's murmur")
                .isNull();
    }
}
