package org.auscult.lab.retraining;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.search.SearchPlan;
import org.auscult.learn.training.SegmentCost;
import org.auscult.learn.training.Training;

/**
 * How long a retraining should take on this machine, if it is otherwise idle.
 *
 * @param training with calibration, the refit and the test
 */
public record Forecast(int trials, Duration features, Duration search, Duration training) {

    private static final Duration WORKER_START = Duration.ofSeconds(8);

    /** Rare classes are repeated up to the largest, which about triples the public sets. */
    private static final int SEGMENTS_PER_RECORDING = 3;

    private static final int CACHED_PER_SEGMENT = 8;

    /** The share of their epochs that trials run, since patience or the bar ends many. */
    private static final double THRIFTY_SHARE = 0.45;

    private static final double PLAIN_SHARE = 0.9;

    /** The final training and its refit together, both of which end early. */
    private static final double FINAL_SHARE = 1.2;

    /** The same for fine-tuning, in which only the refit can end early. */
    private static final double FINE_TUNING_SHARE = 1.8;

    static Forecast of(RetrainingSettings settings, SegmentCost pace, int recordings, double seconds, int workers) {
        double segments =
                Math.max(recordings, seconds / settings.design().frontEnd().seconds());
        int epochSize = requireNonNullElse(settings.segmentsPerEpoch(), (int) Math.max(
                SEGMENTS_PER_RECORDING * recordings,
                Math.min(Training.ENOUGH_SEGMENTS, SEGMENTS_PER_RECORDING * segments)));
        Duration epoch = times(pace.training(), epochSize).plus(times(pace.inference(), segments / 4));
        Duration scoring = times(pace.inference().plus(pace.features()), 2 * segments);
        int copies = settings.design().copies();
        if (settings.improvement() == Improvement.RECALIBRATE) {
            return new Forecast(
                    0, Duration.ZERO, Duration.ZERO, times(scoring, copies).plus(WORKER_START));
        }
        SearchPlan search = settings.search();
        Network first = settings.networks().getFirst();
        double epochs = search == null
                ? settings.schedules()
                        .getOrDefault(first.name(), first.schedule())
                        .epochs()
                : search.space().meanEpochs();
        double share = settings.improvement() == null ? FINAL_SHARE : FINE_TUNING_SHARE;
        Duration training = times(times(epoch, copies).plus(times(pace.features(), epochSize)), share * epochs)
                .plus(times(scoring, copies))
                .plus(WORKER_START);
        if (search == null) {
            return new Forecast(0, Duration.ZERO, Duration.ZERO, training);
        }
        double trialEpochs = search.trialsPerNetwork() * epochs * (search.plain() ? PLAIN_SHARE : THRIFTY_SHARE);
        return new Forecast(
                settings.trials(),
                times(pace.features(), CACHED_PER_SEGMENT * segments).plus(WORKER_START),
                times(epoch, trialEpochs / workers).plus(WORKER_START),
                training);
    }

    public Duration total() {
        return features.plus(search).plus(training);
    }

    private static Duration times(Duration duration, double factor) {
        return Duration.ofMillis((long) (duration.toNanos() / 1e6 * factor));
    }
}
