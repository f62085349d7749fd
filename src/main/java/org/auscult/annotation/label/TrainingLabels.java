package org.auscult.annotation.label;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.corpus.Labels;
import org.auscult.corpus.annotation.LabelText;
import org.auscult.corpus.vocabulary.ClassNames;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.auscult.sound.SoundKind;
import org.auscult.sound.TimeSpan;

/** Reduces a labelling to what models learn. */
public final class TrainingLabels {
    private TrainingLabels() {}

    public static Labels of(Labelling labelling, SoundKind kind) {
        String diagnosis = labelling.diagnosis();
        if (diagnosis == null
                && kind == SoundKind.HEART
                && !labelling.regionsOf(Finding.MURMUR.slug()).isEmpty()) {
            diagnosis = Finding.MURMUR.slug();
        }
        boolean poor = labelling.quality() == Grade.POOR;
        if (poor || kind != SoundKind.LUNG) {
            return new Labels(
                    diagnosis,
                    null,
                    List.of(),
                    poor,
                    poor || kind != SoundKind.HEART ? null : BeatPhases.of(labelling),
                    null);
        }
        List<TimedLabel> spans = spans(labelling.regions().stream()
                .map(region -> new TimedLabel(region.span(), region.label()))
                .toList());
        Set<String> findings =
                spans.stream().flatMap(span -> span.findings().stream()).collect(Collectors.toSet());
        return new Labels(
                diagnosis,
                findings.isEmpty() && !saysNothingWasHeard(labelling) ? null : findings,
                spans,
                false,
                Breaths.of(labelling),
                null);
    }

    /** Whoever marks no breath may have judged only the quality or the diagnosis. */
    private static boolean saysNothingWasHeard(Labelling labelling) {
        return ClassNames.HEALTHY.equals(labelling.diagnosis())
                || !Breaths.of(labelling).isEmpty();
    }

    /** As in ICBHI, a cycle carries what was heard in it. A sound outside every cycle is a span of its own. */
    private static List<TimedLabel> spans(List<TimedLabel> regions) {
        List<TimedLabel> cycles = regions.stream()
                .filter(region -> region.label().equals(SoundLabel.BREATH_CYCLE))
                .toList();
        Stream<TimedLabel> outside = regions.stream()
                .filter(region -> cycles.stream().noneMatch(cycle -> liesIn(cycle.span(), region.span())))
                .map(region -> TimedLabel.ofFindings(region.span(), LabelText.findingsOf(region)))
                .filter(span -> !span.findings().isEmpty());
        return Stream.concat(
                        cycles.stream()
                                .map(cycle ->
                                        TimedLabel.ofFindings(cycle.span(), findingsWithin(cycle.span(), regions))),
                        outside)
                .sorted(Comparator.comparingDouble(marked -> marked.start()))
                .toList();
    }

    static Set<String> findingsWithin(TimeSpan cycle, List<TimedLabel> regions) {
        // Reading a label is slow, and thousands of regions can lie in each of thousands of cycles.
        Set<String> read = new HashSet<>();
        return regions.stream()
                .filter(region -> liesIn(cycle, region.span()) && read.add(region.label()))
                .flatMap(region -> LabelText.findingsOf(region).stream())
                .collect(Collectors.toSet());
    }

    /** By at least half of the shorter of the two, so that an edge drawn a little wide does not flag the next breath. */
    static boolean liesIn(TimeSpan cycle, TimeSpan sound) {
        return cycle.contains(sound.start() + sound.seconds() / 2)
                || sound.contains(cycle.start() + cycle.seconds() / 2);
    }
}
