package org.auscult.learn.output;

import static org.auscult.sound.Draws.anyOf;

import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.sound.Quality;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;
import org.auscult.sound.synthetic.Synthesizer;

/** Synthetic lungs in the place of a recording. Their breaths are clean noise, which a quality check must not take for a room's. */
record SyntheticLungs(Classes classes, RandomGenerator random) {
    Example inPlaceOf(Example example, double seconds) {
        double length = seconds + Synthesizer.BREATH_SECONDS;
        long seed = random.nextLong();
        String finding = anyOf(random, List.of(Finding.WHEEZE.slug(), Finding.CRACKLE.slug(), "", ""));
        Set<String> findings = classes.names().contains(finding) ? Set.of(finding) : Set.of();
        Sound sound = findings.isEmpty()
                ? Synthesizer.breathing(length, seed)
                : finding.equals(Finding.WHEEZE.slug())
                        ? Synthesizer.wheezing(length, seed)
                        : Synthesizer.crackling(length, seed);
        List<TimedLabel> breaths = DoubleStream.iterate(
                        0, start -> start < length, start -> start + Synthesizer.BREATH_SECONDS)
                .mapToObj(start ->
                        new TimedLabel(new TimeSpan(start, start + Synthesizer.BREATH_SECONDS), TimedLabel.BREATH))
                .toList();
        Sound resampled = sound.resampled(example.sound().get().rate());
        return new Example(
                example.recording(),
                example.source(),
                example.fingerprint(),
                findings,
                List.of(),
                Quality.OK,
                () -> resampled,
                breaths);
    }
}
