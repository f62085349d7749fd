package org.auscult.clinic.round;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.io.Serializable;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.auscult.base.Text;
import org.auscult.base.Times;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.recording.Recording;
import org.auscult.sound.ChestSite;
import org.auscult.sound.Quality;

/** The recordings of one exam that have the same tag, in any letter case. An exam without tags is one round. */
public record Round(Exam exam, String tag, List<RecordingAnalysis> takes) implements Serializable {

    private static final Pattern BEFORE = Pattern.compile("^(before|pre)\\b[ -]?");
    private static final Pattern AFTER = Pattern.compile("^(after|post)\\b[ -]?");

    private record Key(Exam exam, String tag) {}

    /** The oldest first. Each is named as its first take spells it. */
    static List<Round> allOf(List<RecordingAnalysis> analyses) {
        List<Round> rounds = analyses.stream()
                .sorted(comparing(take -> take.getRecording().getFirstFiledAt()))
                .collect(groupingBy(take -> new Key(
                        take.getRecording().getExam(),
                        Text.key(take.getRecording().getTag()))))
                .values()
                .stream()
                .map(takes -> {
                    Recording first = takes.getFirst().getRecording();
                    return new Round(first.getExam(), first.getTag(), takes);
                })
                .toList();
        return rounds.stream()
                .sorted(comparing((Round round) -> round.exam.getRecordedAt())
                        .thenComparing(round -> round.exam.getOpenedAt())
                        .thenComparing(round -> round.startAmong(rounds)))
                .toList();
    }

    /** Files arrive in any order, so "after X" is put behind "before X" even if it was filed first. */
    private Instant startAmong(List<Round> rounds) {
        return rounds.stream()
                .filter(this::follows)
                .map(before -> before.firstFiledAt().plusNanos(1))
                .reduce(firstFiledAt(), BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    private boolean follows(Round other) {
        Matcher after = AFTER.matcher(Text.key(tag));
        Matcher before = BEFORE.matcher(Text.key(other.tag));
        return exam.equals(other.exam)
                && after.find()
                && before.find()
                && after.replaceFirst("").equals(before.replaceFirst(""));
    }

    /** Every position that either round has. A side without a zone needs no line of its own if it is compared with the other round's zones. */
    public List<ChestSite> sitesWith(Round other) {
        return Stream.concat(sitesBeside(other), other.sitesBeside(this))
                .distinct()
                .sorted(ChestSite.ANATOMICAL_ORDER)
                .toList();
    }

    private Stream<ChestSite> sitesBeside(Round other) {
        return sites().filter(site ->
                other.sites().noneMatch(zone -> zone.withoutZone() == site && sites().noneMatch(zone::equals)));
    }

    private Stream<ChestSite> sites() {
        return takes.stream().map(take -> take.getRecording().getSite());
    }

    /** For a zone that was not recorded, the take of its side that names no zone. */
    public Optional<RecordingAnalysis> takeAt(ChestSite site) {
        return takeExactlyAt(site).or(() -> takeExactlyAt(site.withoutZone()));
    }

    /** Of several takes the last usable one, since a position is recorded again to do better. */
    private Optional<RecordingAnalysis> takeExactlyAt(ChestSite site) {
        return takes.stream()
                .filter(take -> take.getRecording().getSite() == site)
                .max(comparing((RecordingAnalysis take) -> take.getQuality() == Quality.OK)
                        .thenComparing(take -> take.getRecording().getFirstFiledAt()));
    }

    public String title() {
        return Times.formatAsKnown(exam.getRecordedAt()) + (tag.isEmpty() ? "" : " (" + Text.isolated(tag) + ")");
    }

    private Instant firstFiledAt() {
        return takes.getFirst().getRecording().getFirstFiledAt();
    }
}
