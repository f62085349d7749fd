package org.auscult.clinic.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.clinic.Examples.ofQuality;

import java.util.List;
import org.auscult.clinic.Examples;
import org.auscult.clinic.exam.Exam;
import org.auscult.label.Finding;
import org.auscult.learn.analysis.Analysis;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Quality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DoubtTest {
    private final Exam exam = Examples.exam("Doubt");

    @Test
    void aFindingIsShownSuggestedAndRankedWithTheDoubtBesideIt() {
        RecordingAnalysis analysis = lung(ofQuality(Quality.POOR_CONTACT, Examples.lungs(0.9, 0.1)));

        assertThat(analysis.getSummary()).isEqualTo("Wheeze detected (faint or noisy)");
        assertThat(analysis.getSuggestedFindings()).containsExactly(Finding.WHEEZE);
        assertThat(analysis.whyUnjudged()).isEmpty();
        assertThat(Concern.of(analysis)).isEqualTo(Concern.of(lung(Examples.lungs(0.9, 0.1))));
        assertThat(ExamOpinion.of(List.of(analysis)).getFirst().basis())
                .isEqualTo("From 1 recording, 1 of doubtful quality.");
    }

    @Test
    void nothingDetectedInADoubtfulRecordingIsNotNormal() {
        RecordingAnalysis doubtful = lung(ofQuality(Quality.CRYING, Examples.lungs(0.1, 0.1)));

        assertThat(doubtful.getSuggestedFindings()).isEmpty();
        assertThat(Concern.of(doubtful)).isEqualTo(Concern.UNJUDGED);
        assertThat(lung(Examples.lungs(0.1, 0.1)).getSuggestedFindings()).containsExactly(Finding.NORMAL);
    }

    @Test
    void aHeartWithoutASystolicMurmurIsNotCalledNormal() {
        RecordingAnalysis heart = Examples.analysed(exam, ChestSite.MITRAL, Examples.heart(0.1));

        assertThat(heart.getSuggestedFindings()).isEmpty();
        assertThat(heart.getSummary()).isEqualTo("No systolic murmur detected; diastole not judged");
        assertThat(heart.linesOf(heart.getOpinions().getFirst()).getFirst().verdictText())
                .isEqualTo(heart.getSummary());
    }

    @ParameterizedTest
    @EnumSource(names = {"UNMARKED_BEATS", "NO_HEARTBEAT"})
    void aMurmurIsShownWhereTheBeatsCouldNotBeMarked(Quality quality) {
        assertThat(Examples.analysed(exam, ChestSite.AORTIC, ofQuality(quality, Examples.heart(0.9)))
                        .getSummary())
                .isEqualTo("Murmur detected (the beats could not be marked)");
    }

    private RecordingAnalysis lung(Analysis result) {
        return Examples.analysed(exam, ChestSite.POSTERIOR_LEFT, result);
    }
}
