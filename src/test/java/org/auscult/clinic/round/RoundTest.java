package org.auscult.clinic.round;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.sound.ChestSite.LATERAL_LEFT;
import static org.auscult.sound.ChestSite.MITRAL;
import static org.auscult.sound.ChestSite.POSTERIOR_LEFT_LOWER;

import java.time.LocalDate;
import java.util.List;
import org.auscult.access.account.Stamp;
import org.auscult.clinic.Examples;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.analysis.StoredAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Presentation;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.CheckedAudio;
import org.auscult.clinic.recording.Recording;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Quality;
import org.junit.jupiter.api.Test;

class RoundTest {

    private final Exam exam = Examples.exam("Test");
    private int minutes;

    @Test
    void takesOfOnePositionAreOneRoundAndTheLastUsableOneStandsForIt() {
        List<RecordingAnalysis> takes = List.of(
                take(exam, MITRAL, "", Quality.OK),
                take(exam, MITRAL, "", Quality.OK),
                take(exam, MITRAL, "", Quality.CLIPPED));

        assertThat(Round.allOf(takes))
                .singleElement()
                .satisfies(round -> assertThat(round.takeAt(MITRAL)).contains(takes.get(1)));
    }

    @Test
    void roundsFollowTheDayOfTheirExamAndThenTheirFirstTake() {
        Exam enteredLater = Examples.exam("Test");
        enteredLater.describe(Presentation.NONE, LocalDate.of(2025, 1, 2), 0, Examples.STAMP.at());

        List<Round> rounds = Round.allOf(List.of(
                take(exam, POSTERIOR_LEFT_LOWER, "before", Quality.OK),
                take(exam, MITRAL, "after", Quality.OK),
                take(exam, LATERAL_LEFT, "before", Quality.OK),
                take(enteredLater, MITRAL, "", Quality.OK)));

        assertThat(rounds).extracting(Round::tag).containsExactly("", "before", "after");
        assertThat(rounds.getFirst().title()).isEqualTo("2 Jan 2025");
        assertThat(rounds.get(1).sitesWith(rounds.get(2))).containsExactly(LATERAL_LEFT, POSTERIOR_LEFT_LOWER, MITRAL);
        assertThat(rounds.get(1).takeAt(MITRAL)).isEmpty();
    }

    @Test
    void letterCaseMakesNoRoundAndAfterFollowsBeforeInWhateverOrderTheyCame() {
        List<Round> rounds = Round.allOf(List.of(
                take(exam, MITRAL, "After dose 1", Quality.OK),
                take(exam, MITRAL, "before dose 1", Quality.OK),
                take(exam, LATERAL_LEFT, "after Dose 1", Quality.OK),
                take(exam, MITRAL, "before dose 2", Quality.OK)));

        assertThat(rounds).extracting(Round::tag).containsExactly("before dose 1", "After dose 1", "before dose 2");
        assertThat(rounds.get(1).takes()).hasSize(2);
    }

    @Test
    void aSideWithoutAZoneIsComparedWithEachZoneOfThatSide() {
        List<Round> rounds = Round.allOf(List.of(
                take(exam, ChestSite.POSTERIOR_LEFT, "before", Quality.OK),
                take(exam, ChestSite.POSTERIOR_RIGHT, "before", Quality.OK),
                take(exam, ChestSite.POSTERIOR_LEFT_UPPER, "after", Quality.OK),
                take(exam, POSTERIOR_LEFT_LOWER, "after", Quality.OK)));
        Round before = rounds.getFirst();

        assertThat(before.sitesWith(rounds.getLast()))
                .containsExactly(ChestSite.POSTERIOR_LEFT_UPPER, POSTERIOR_LEFT_LOWER, ChestSite.POSTERIOR_RIGHT)
                .isEqualTo(rounds.getLast().sitesWith(before));
        assertThat(before.takeAt(POSTERIOR_LEFT_LOWER)).isPresent().isEqualTo(before.takeAt(ChestSite.POSTERIOR_LEFT));
    }

    private RecordingAnalysis take(Exam in, ChestSite site, String tag, Quality quality) {
        var audio = new CheckedAudio(
                CaptureSource.at(site, null).tagged(tag), "test.wav", "0", "0", 1, 5, 8000, quality, List.of());
        var stamp = new Stamp(Examples.PHYSICIAN, Examples.STAMP.at().plusSeconds(60L * minutes++));
        return new StoredAnalysis(new Recording(in, audio, stamp)).under(Examples.ALL_ADVISE);
    }
}
