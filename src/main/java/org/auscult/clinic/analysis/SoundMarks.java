package org.auscult.clinic.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.corpus.Segment;
import org.auscult.learn.analysis.SoundEvent;
import org.auscult.learn.analysis.SoundSegment;

/**
 * What models marked on a recording, each list in the order of time.
 *
 * @param events sounds that stand alone, such as a wheeze
 * @param segments what recurs: breaths, or S1 and S2 with the murmur between them
 */
public record SoundMarks(List<SoundEvent> events, List<SoundSegment> segments) {

    static SoundMarks of(List<ModelOpinion> opinions, List<SoundSegment> segments) {
        List<SoundEvent> events = eventsOf(opinions);
        if (segments.stream().noneMatch(segment -> segment.label().equals(Segment.S1))) {
            return new SoundMarks(events, segments);
        }
        Stream<SoundSegment> murmurs =
                events.stream().map(event -> new SoundSegment(event.label(), event.start(), event.end()));
        return new SoundMarks(
                List.of(),
                Stream.concat(segments.stream(), murmurs)
                        .sorted(Comparator.comparingDouble(SoundSegment::start))
                        .toList());
    }

    static List<SoundEvent> eventsOf(List<ModelOpinion> opinions) {
        return opinions.stream()
                .flatMap(opinion -> opinion.events().stream())
                .sorted(Comparator.comparingDouble(SoundEvent::start))
                .toList();
    }
}
