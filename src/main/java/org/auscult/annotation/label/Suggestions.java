package org.auscult.annotation.label;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.corpus.MarkedSpan;
import org.auscult.learn.analysis.SoundEvent;
import org.auscult.sound.TimeSpan;

/** Regions for a specialist to accept, correct or delete, in a recording of the given length. */
public record Suggestions(LabelVocabulary vocabulary, double seconds) {
    public List<SoundRegion> ofModel(List<SoundEvent> events) {
        return events.stream()
                .flatMap(event -> regions(event.label(), new TimeSpan(event.start(), event.end()), RegionOrigin.MODEL))
                .toList();
    }

    /** A span in which nothing was heard is a normal breath. */
    public List<SoundRegion> ofImport(List<MarkedSpan> spans) {
        return spans.stream()
                .flatMap(marked -> (marked.findings().isEmpty() ? Set.of(SoundLabel.BREATH_CYCLE) : marked.findings())
                        .stream().sorted().flatMap(finding -> regions(finding, marked.span(), RegionOrigin.IMPORT)))
                .toList();
    }

    private Stream<SoundRegion> regions(String finding, TimeSpan span, RegionOrigin origin) {
        return span.start() >= seconds
                ? Stream.empty()
                : vocabulary.meaningOf(finding).stream()
                        .map(label -> SoundRegion.suggested(label, span, origin).endingBy(seconds));
    }
}
