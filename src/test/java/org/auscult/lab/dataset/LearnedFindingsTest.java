package org.auscult.lab.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.auscult.annotation.label.LabelVocabulary;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.RegionOrigin;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.annotation.label.TrainingLabels;
import org.auscult.corpus.vocabulary.SoundDescription;
import org.auscult.label.Finding;
import org.auscult.label.Meaning;
import org.auscult.sound.SoundKind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A finding that models learn needs nothing but its entry. */
class LearnedFindingsTest {
    static Stream<Finding> learnedOfLungs() {
        return Finding.audibleIn(SoundKind.LUNG).stream()
                .filter(finding -> finding.learnedAs().isPresent());
    }

    @ParameterizedTest
    @MethodSource("learnedOfLungs")
    void aRegionATableAndAClassAllNameIt(Finding finding) {
        String learned = finding.learnedAs().orElseThrow();
        var region = new SoundRegion(finding.slug(), 1, 2, RegionOrigin.PERSON, false, null);

        assertThat(LabelVocabulary.of(List.of()).meaningOf(finding.label())).containsExactly(finding.slug());
        assertThat(TrainingLabels.of(Labelling.of(List.of(region)), SoundKind.LUNG)
                        .findings())
                .containsExactly(learned);
        assertThat(SoundDescription.of("expiratory " + finding.label()).present())
                .containsExactly(learned);
        assertThat(Meaning.inferred(learned, Meaning.Kind.DIAGNOSIS).kind()).isEqualTo(Meaning.Kind.FINDING);
    }
}
