package org.auscult.learn.analysis;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.auscult.learn.data.Classes;
import org.auscult.learn.evaluation.AgeGroup;
import org.auscult.learn.model.Doubt;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.Model;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.Opinion;
import org.auscult.learn.output.Breathing;
import org.auscult.learn.output.Heartbeats;
import org.auscult.learn.output.Marks;
import org.auscult.learn.output.Output;
import org.auscult.sound.Gapless;
import org.auscult.sound.Quality;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * One model's prediction for a recording, with its times mapped back to the original file.
 *
 * @param recorded the sound on the file's own clock
 * @param gapless the sound that the model was given
 */
record TaskAnswer(
        ModelBundle bundle,
        Sound recorded,
        Gapless gapless,
        Opinion opinion,
        @Nullable Doubt doubt) {
    private static final double FOCUS_STEP_SECONDS = 0.25;
    private static final int MOST_FOCUS_STEPS = 1000;

    static TaskAnswer of(Ensemble ensemble, Sound recorded, List<TaskAnswer> earlier) {
        Model model = ensemble.bundle().model();
        Gapless gapless = model.decoding().inputOf(recorded);
        Opinion opinion = ensemble.predict(
                gapless.sound(), earlier.stream().collect(toMap(answer -> answer.bundle.id(), TaskAnswer::opinion)));
        Doubt doubt = model.screen().doubtAbout(gapless.sound(), opinion).orElse(null);
        return new TaskAnswer(ensemble.bundle(), recorded, gapless, opinion, doubt);
    }

    TaskAnswer with(Doubt other) {
        return new TaskAnswer(bundle, recorded, gapless, opinion, other);
    }

    /** Whether it marked breaths, or heartbeats that are clear enough to be shown. */
    boolean measures() {
        Heartbeats beats = opinion.marks().beats();
        return beats != null
                ? beats.areAudible() && !gapless.isGated()
                : opinion.marks().breathing() != null;
    }

    /** Clear beats vouch for themselves, while breaths are counted only in a recording that nothing speaks against. */
    Measurements measurements(Quality quality) {
        Breathing breathing = opinion.marks().breathing();
        if (breathing == null) {
            return beats().map(Measurements::of).orElse(Measurements.NONE);
        }
        OptionalDouble rate = quality == Quality.OK && !gapless.isGated()
                ? breathing.onClock(gapless::toOriginal).rate()
                : OptionalDouble.empty();
        return Measurements.of(rate, wheezeShare());
    }

    /** S1 and S2, or the breaths. */
    List<TimedLabel> segments(double seconds) {
        Marks marks = opinion.marks();
        return (marks.beats() != null ? marks.beats().sounds() : marks.segments())
                .stream().map(segment -> placed(segment, seconds)).toList();
    }

    Optional<AverageBeat> averageBeat() {
        return beats().filter(beats -> beats.rate().isPresent()).map(beats -> AverageBeat.of(recorded, beats.clear()));
    }

    /** On the file's own clock, on which silence that an earlier model cut out must not become a pause. */
    private Optional<Heartbeats> beats() {
        return Optional.ofNullable(opinion.marks().beats())
                .map(beats -> beats.onClock(gapless::toOriginal).withoutDoubtfulPauses(recorded));
    }

    private OptionalDouble wheezeShare() {
        if (doubt == Doubt.MAINS_HUM || !classes().names().contains(Finding.WHEEZE.slug())) {
            return OptionalDouble.empty();
        }
        double wheezing = opinion.marks().eventsOrNone().stream()
                .filter(event -> event.label().equals(Finding.WHEEZE.slug()))
                .mapToDouble(event -> event.span().seconds())
                .sum();
        return OptionalDouble.of(
                Math.min(1, wheezing / gapless.toOriginal(gapless.sound().seconds() - 1e-3)));
    }

    TaskResult result(Quality quality, double seconds) {
        Optional<Doubt> own = Optional.ofNullable(doubt);
        String reason = quality.isDeclined()
                ? quality.advice()
                : own.filter(one -> one.declines(bundle.task().kind()))
                        .map(Doubt::explanation)
                        .orElse(null);
        Map<String, Map<String, Double>> members = new LinkedHashMap<>();
        opinion.members().forEach((name, probabilities) -> members.put(name, byClass(probabilities)));
        Optional<List<String>> present = output().present(opinion.outcome());
        List<TimedLabel> events = opinion.marks().eventsOrNone().stream()
                .filter(event -> reason == null)
                .map(event -> placed(event, seconds))
                .toList();
        Map<String, Double> probabilities = byClass(opinion.probabilities());
        Map<AgeGroup, String> tests = bundle.testsByAge();
        return new TaskResult(
                bundle.task(),
                bundle.id(),
                reason != null,
                reason,
                reason == null ? own.map(Doubt::explanation).orElse(null) : null,
                bundle.trust(),
                probabilities,
                TaskResult.groupsOf(bundle.task(), probabilities, classes().meanings()),
                members,
                present.map(findings -> reason == null ? findings : List.<String>of())
                        .orElse(null),
                opinion.marks().events() == null ? null : events,
                focus(seconds),
                classes().meanings(),
                bundle.reliability(),
                reason == null ? opinion.marks().timing() : null,
                bundle.weakestTest().orElse(null),
                tests.isEmpty() ? null : tests);
    }

    static double milliseconds(double seconds) {
        return Math.round(seconds * 1e3) / 1e3;
    }

    /** In the time of the original recording, which lasts so many seconds. */
    private TimedLabel placed(TimedLabel marked, double seconds) {
        // A span that ends where a gap begins must not reach across it.
        double end = milliseconds(Math.min(seconds, gapless.toOriginal(marked.end() - 1e-6)));
        return marked.at(new TimeSpan(Math.min(end, milliseconds(gapless.toOriginal(marked.start()))), end));
    }

    /** 0 in digital silence. */
    private Focus focus(double seconds) {
        double step = FOCUS_STEP_SECONDS * Math.ceil(seconds / FOCUS_STEP_SECONDS / MOST_FOCUS_STEPS);

        double[] weights = new double[(int) Math.ceil(seconds / step)];
        for (int at = 0; at < weights.length; at++) {
            double from = gapless.fromOriginal(at * step) / opinion.step();
            double to = gapless.fromOriginal((at + 1) * step) / opinion.step();
            for (int heard = (int) from; heard < to && to - from > 1e-6; heard++) {
                weights[at] =
                        Math.max(weights[at], opinion.relevance()[Math.min(heard, opinion.relevance().length - 1)]);
            }
        }
        return new Focus(
                step,
                Arrays.stream(weights)
                        .map(weight -> Math.round(weight * 1e3) / 1e3)
                        .boxed()
                        .toList());
    }

    private Map<String, Double> byClass(double[] probabilities) {
        return classes()
                .byName(Arrays.stream(probabilities)
                        .map(probability -> Math.round(probability * 1e6) / 1e6)
                        .toArray());
    }

    private Output output() {
        return bundle.model().design().output();
    }

    private Classes classes() {
        return bundle.model().design().classes();
    }
}
