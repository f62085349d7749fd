package org.auscult.clinic.round;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.io.Serializable;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.base.Times;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Quality;

/** The recordings of one exam that have the same tag. An exam without tags is one round. */
public record Round(Exam exam, String tag, List<RecordingAnalysis> takes) implements Serializable {

    private record Key(Exam exam, String tag) {}

    /** The oldest first. */
    static List<Round> allOf(List<RecordingAnalysis> analyses) {
        return analyses.stream()
                .collect(groupingBy(take -> new Key(
                        take.getRecording().getExam(), take.getRecording().getTag())))
                .entrySet()
                .stream()
                .map(round -> new Round(round.getKey().exam, round.getKey().tag, round.getValue()))
                .sorted(comparing((Round round) -> round.exam.getRecordedAt())
                        .thenComparing(round -> round.exam.getOpenedAt())
                        .thenComparing(Round::firstFiledAt))
                .toList();
    }

    /** Every position that either round has. */
    public List<ChestSite> sitesWith(Round other) {
        return Stream.concat(takes.stream(), other.takes.stream())
                .map(take -> take.getRecording().getSite())
                .distinct()
                .sorted(ChestSite.ANATOMICAL_ORDER)
                .toList();
    }

    /** Of several takes the last usable one, since a position is recorded again to do better. */
    public Optional<RecordingAnalysis> takeAt(ChestSite site) {
        return takes.stream()
                .filter(take -> take.getRecording().getSite() == site)
                .max(comparing((RecordingAnalysis take) -> take.getQuality() == Quality.OK)
                        .thenComparing(take -> take.getRecording().getFiledAt()));
    }

    public String title() {
        return Times.formatAsKnown(exam.getRecordedAt()) + (tag.isEmpty() ? "" : " (" + tag + ")");
    }

    private Instant firstFiledAt() {
        return takes.stream()
                .map(take -> take.getRecording().getFiledAt())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }
}
