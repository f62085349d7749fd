package org.auscult.clinic.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.label.TimedLabel;
import org.auscult.learn.analysis.TaskResult;

/**
 * What models marked on a recording, each list in the order of time.
 *
 * @param events sounds that stand alone, such as a wheeze
 * @param segments what recurs: breaths, or S1 and S2 with the murmur between them
 */
public record SoundMarks(List<TimedLabel> events, List<TimedLabel> segments) {

    static SoundMarks of(List<TaskResult> opinions, List<TimedLabel> segments) {
        List<TimedLabel> events = eventsOf(opinions);
        if (segments.stream().noneMatch(segment -> segment.label().equals(TimedLabel.S1))) {
            return new SoundMarks(events, segments);
        }

        return new SoundMarks(
                List.of(),
                Stream.concat(segments.stream(), events.stream())
                        .sorted(Comparator.comparingDouble(TimedLabel::start))
                        .toList());
    }

    static List<TimedLabel> eventsOf(List<TaskResult> opinions) {
        return opinions.stream()
                .filter(opinion -> !opinion.abstained())
                .flatMap(opinion -> Stream.ofNullable(opinion.events()).flatMap(List::stream))
                .sorted(Comparator.comparingDouble(TimedLabel::start))
                .toList();
    }
}
