package org.auscult.learn.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.auscult.learn.data.Classes;
import org.auscult.learn.model.Doubt;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.Opinion;
import org.auscult.learn.model.Timeline;
import org.auscult.sound.Gapless;
import org.auscult.sound.Quality;
import org.auscult.sound.Sound;
import org.jspecify.annotations.Nullable;

/** One model's opinion of a recording, to be told in the recording's own time. */
record TaskAnswer(
        ModelBundle bundle,
        Gapless gapless,
        Opinion opinion,
        @Nullable Doubt doubt) {

    private static final double FOCUS_STEP_SECONDS = 0.25;
    private static final int MOST_FOCUS_STEPS = 1000;

    static TaskAnswer of(Ensemble model, Gapless gapless) {
        Sound sound = gapless.sound().resampled(model.rate());
        Opinion opinion = model.listen(sound);
        Doubt doubt = model.bundle().model().screen().doubtAbout(sound, opinion).orElse(null);
        return new TaskAnswer(model.bundle(), gapless, opinion, doubt);
    }

    TaskAnswer with(Doubt shared) {
        return new TaskAnswer(bundle, gapless, opinion, shared);
    }

    TaskResult result(Quality quality, double seconds) {
        String reason = quality != Quality.OK ? quality.advice() : doubt != null ? doubt.explanation() : null;
        Map<String, Map<String, Double>> members = new LinkedHashMap<>();
        opinion.members().forEach((name, probabilities) -> members.put(name, byClass(probabilities)));
        List<String> present = reason == null ? classes().namesIn(opinion.outcome()) : List.of();
        List<SoundEvent> events = opinion.events().stream()
                .filter(event -> present.contains(event.finding()))
                .map(event -> placed(event, seconds))
                .toList();
        return new TaskResult(
                bundle.id(),
                reason != null,
                reason,
                bundle.trust(),
                byClass(opinion.probabilities()),
                members,
                classes().exclusive() ? null : present,
                classes().exclusive() ? null : events,
                focus(seconds));
    }

    static double milliseconds(double seconds) {
        return Math.round(seconds * 1e3) / 1e3;
    }

    private SoundEvent placed(Timeline.Event event, double seconds) {
        // An event that ends where a gap begins must not reach across it.
        double end = gapless.toOriginal(event.span().end() - 1e-6);
        return new SoundEvent(
                event.finding(),
                milliseconds(gapless.toOriginal(event.span().start())),
                milliseconds(Math.min(seconds, end)),
                rounded(event.probability()));
    }

    /** At each moment, the probability of the chosen class or of the likeliest finding; 0 in digital silence. */
    private Focus focus(double seconds) {
        double step = FOCUS_STEP_SECONDS * Math.ceil(seconds / FOCUS_STEP_SECONDS / MOST_FOCUS_STEPS);
        Timeline timeline = opinion.timeline();
        double[] weights = new double[(int) Math.ceil(seconds / step)];
        for (int at = 0; at < weights.length; at++) {
            double from = gapless.fromOriginal(at * step) / timeline.step();
            double to = gapless.fromOriginal((at + 1) * step) / timeline.step();
            for (int heard = (int) from; heard < to && to - from > 1e-6; heard++) {
                double[] probabilities = timeline.probabilities()
                        .get(Math.min(heard, timeline.probabilities().size() - 1));
                weights[at] = Math.max(weights[at], weightOf(probabilities));
            }
        }
        return new Focus(
                step,
                Arrays.stream(weights)
                        .map(weight -> Math.round(weight * 1e3) / 1e3)
                        .boxed()
                        .toList());
    }

    private double weightOf(double[] probabilities) {
        return classes().exclusive()
                ? probabilities[opinion.outcome()]
                : Arrays.stream(probabilities).max().orElseThrow();
    }

    private Map<String, Double> byClass(double[] probabilities) {
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, probabilities.length)
                .forEach(i -> named.put(classes().names().get(i), rounded(probabilities[i])));
        return named;
    }

    private Classes classes() {
        return bundle.model().design().classes();
    }

    private static double rounded(double probability) {
        return Math.round(probability * 1e6) / 1e6;
    }
}
