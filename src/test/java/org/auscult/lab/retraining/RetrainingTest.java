package org.auscult.lab.retraining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.auscult.access.account.Stamp;
import org.auscult.clinic.Examples;
import org.auscult.learn.search.Fitness;
import org.auscult.learn.search.Sampler;
import org.auscult.learn.search.SearchPlan;
import org.auscult.learn.search.Space;
import org.auscult.learn.training.Milestone;
import org.junit.jupiter.api.Test;

class RetrainingTest {
    private static final Instant START = Examples.STAMP.at();
    private static final Forecast FORECAST =
            new Forecast(16, Duration.ofMinutes(1), Duration.ofMinutes(20), Duration.ofMinutes(9));

    private final Retraining run = retraining(SearchMode.THRIFTY);

    @Test
    void hasNoTimesWhileItWaits() {
        assertThat(run.getStage()).isEqualTo(Stage.QUEUED);
        assertThat(run.timeTaken(at(5))).isZero();
        assertThat(run.timeLeft(at(5))).isEmpty();
    }

    @Test
    void countsDownItsForecastUntilItIsOverdue() {
        run.begin(START);

        assertThat(run.timeLeft(at(10))).contains(Duration.ofMinutes(20));
        assertThat(run.timeLeft(at(31))).isEmpty();

        run.expectSearchToEndAt(at(40));
        assertThat(run.timeLeft(at(31))).contains(Duration.ofMinutes(18));
    }

    @Test
    void searchesOnlyUntilItHasWinners() {
        assertThat(retraining(SearchMode.NONE).needsSearch()).isFalse();
        assertThat(run.needsSearch()).isTrue();

        run.chose(Map.of(), at(3));
        assertThat(run.needsSearch()).isFalse();
        assertThat(run.timeLeft(at(3))).contains(FORECAST.training());
    }

    @Test
    void aCancellationSaysByWhomAndStopsTheClock() {
        run.begin(START);
        run.cancel(new Stamp(Examples.PHYSICIAN, at(4)));

        assertThat(run.getActivity()).isEqualTo("Cancelled by Test Physician.");
        assertThat(run.timeTaken(at(60))).isEqualTo(Duration.ofMinutes(4));
        assertThat(run.timeLeft(at(5))).isEmpty();
        assertThatThrownBy(() -> run.cancel(Examples.STAMP)).hasMessageContaining("already ended");
    }

    @Test
    void resumesOnlyAfterAFailureAndKeepsItsStart() {
        run.begin(START);
        assertThatThrownBy(run::resume).hasMessageContaining("failed or cancelled");

        run.fail("Disk full.", at(2));
        run.resume();
        assertThat(run.getStage()).isEqualTo(Stage.QUEUED);
        assertThat(run.getActivity()).isEmpty();

        run.begin(at(50));
        assertThat(run.timeTaken(at(60))).isEqualTo(Duration.ofHours(1));
    }

    @Test
    void dataThatTheTrainingRefusedIsNotOfferedAgain() {
        run.noteRefusal();
        run.fail("There are too few patients.", at(2));

        assertThat(run.isResumable()).isFalse();
        assertThatThrownBy(run::resume).hasMessageContaining("would fail again");
    }

    @Test
    void tellsItsProgressInPlainWordsAndTakesItsTimeFromItsPace() {
        run.begin(START);
        run.reached(new Milestone(Milestone.Phase.LEARNING, 10, 10), Duration.ofMinutes(3), at(3));

        assertThat(run.getActivity()).isEqualTo("Learning from the training patients: pass 10 of 10 at most");
        assertThat(run.timeLeft(at(3))).contains(Duration.ofMinutes(3));

        run.reached(new Milestone(Milestone.Phase.LEARNING, 1, 10), Duration.ofMinutes(4), at(4));
        assertThat(run.getPercentDone())
                .as("a second network does not take the bar back")
                .isEqualTo(50);
    }

    @Test
    void thePresetPaperIsThePapersSearch() {
        var request = new RetrainingRequest(
                null, Preset.PAPER, false, null, null, null, null, null, null, null, null, null, null, null);

        assertThat(request.fromScratch().search())
                .isEqualTo(new SearchPlan(
                        15, 30, 10, new Space(32, 512, 10, 130), Fitness.ACCURACY, true, 1, Sampler.SWARM));
    }

    private static Instant at(int minutes) {
        return START.plus(Duration.ofMinutes(minutes));
    }

    private static Retraining retraining(SearchMode search) {
        var request = new RetrainingRequest(
                null, Preset.CHECK, false, null, null, null, null, null, search, null, null, null, null, null);
        return new Retraining(null, request.fromScratch(), FORECAST, Examples.STAMP);
    }
}
