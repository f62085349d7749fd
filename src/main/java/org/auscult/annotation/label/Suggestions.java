package org.auscult.annotation.label;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.corpus.Labels;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** Regions for a specialist to accept, correct or delete, in a recording of the given length. */
public record Suggestions(LabelVocabulary vocabulary, double seconds) {
    /** Half an hour of heartbeats would exceed the regions that a recording can have. */
    private static final int MOST = 2000;

    public List<SoundRegion> ofModel(List<TimedLabel> marked) {
        return first(marked.stream().flatMap(one -> regions(one.label(), one.span(), RegionOrigin.MODEL)));
    }

    /** A span in which nothing was heard is a normal breath. */
    public List<SoundRegion> ofImport(Labels labels) {
        return first(Stream.concat(
                labels.spans().stream()
                        .flatMap(marked -> (marked.findings().isEmpty()
                                        ? Set.of(SoundLabel.BREATH_CYCLE)
                                        : marked.findings())
                                .stream()
                                        .sorted()
                                        .flatMap(finding -> regions(finding, marked.span(), RegionOrigin.IMPORT))),
                requireNonNullElse(labels.segments(), List.<TimedLabel>of()).stream()
                        .flatMap(segment -> regions(segment.label(), segment.span(), RegionOrigin.IMPORT))));
    }

    private static List<SoundRegion> first(Stream<SoundRegion> regions) {
        return regions.distinct()
                .sorted(Comparator.comparingDouble(SoundRegion::start))
                .limit(MOST)
                .toList();
    }

    private Stream<SoundRegion> regions(String finding, TimeSpan span, RegionOrigin origin) {
        return span.start() >= seconds
                ? Stream.empty()
                : vocabulary.meaningOf(finding).stream()
                        .map(label -> SoundRegion.suggested(label, span, origin).endingBy(seconds));
    }
}
