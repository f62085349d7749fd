package org.auscult.annotation.label;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** The whole breaths in a labelling: each breath cycle, and each inspiration with the expiration that follows it. */
final class Breaths {

    /** After a longer pause, the expiration may belong to a breath that was left unmarked. */
    private static final double LONGEST_PAUSE_SECONDS = 1;

    private Breaths() {}

    static List<TimedLabel> of(Labelling labelling) {
        List<TimeSpan> cycles = labelling.regionsOf(SoundLabel.BREATH_CYCLE).stream()
                .map(SoundRegion::span)
                .toList();
        Stream<TimeSpan> uncovered = joinedPhases(labelling)
                .filter(breath -> cycles.stream().noneMatch(cycle -> TrainingLabels.liesIn(cycle, breath)));
        return TimedLabel.inSequence(Stream.concat(cycles.stream(), uncovered)
                .map(span -> new TimedLabel(span, TimedLabel.BREATH))
                .toList());
    }

    private static Stream<TimeSpan> joinedPhases(Labelling labelling) {
        List<SoundRegion> phases = labelling.regions().stream()
                .filter(region -> region.label().equals(SoundLabel.INSPIRATION)
                        || region.label().equals(SoundLabel.EXPIRATION))
                .toList();
        return IntStream.range(1, phases.size())
                .filter(i -> isOneBreath(phases.get(i - 1), phases.get(i)))
                .mapToObj(i ->
                        new TimeSpan(phases.get(i - 1).start(), phases.get(i).end()));
    }

    private static boolean isOneBreath(SoundRegion first, SoundRegion second) {
        return first.label().equals(SoundLabel.INSPIRATION)
                && second.label().equals(SoundLabel.EXPIRATION)
                && second.start() - first.end() <= LONGEST_PAUSE_SECONDS;
    }
}
