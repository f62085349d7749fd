package org.auscult.clinic.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.base.Slugs;
import org.auscult.clinic.analysis.ExamOpinion;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.label.Finding;
import org.auscult.sound.SoundKind;

/** What the models said, in the few lines of a report's appendix. */
final class ModelLines {

    private static final Set<Finding> DETECTABLE = Set.of(Finding.WHEEZE, Finding.CRACKLE, Finding.MURMUR);

    record Line(String text, String where, boolean overruled) {}

    private record Answer(String text, boolean overruled) {}

    private ModelLines() {}

    /** Positions with the same answer share a line. Suggested diseases come last. */
    static List<Line> of(ReportContent report) {
        Map<Answer, String> positions = report.recordings().stream()
                .filter(entry -> entry.heard() != null && !entry.heard().equals(RecordingAnalysis.NO_OPINION))
                .collect(Collectors.groupingBy(
                        entry -> new Answer(Objects.requireNonNull(entry.heard()), isOverruled(entry)),
                        LinkedHashMap::new,
                        Collectors.mapping(report::titleOf, Collectors.joining(", "))));
        return Stream.concat(
                        positions.entrySet().stream()
                                .map(answer ->
                                        new Line(answer.getKey().text, answer.getValue(), answer.getKey().overruled)),
                        report.opinions().stream()
                                .filter(opinion -> opinion.aboutDisease()
                                        && !opinion.chances().isEmpty())
                                .map(opinion -> new Line(
                                        opinion.headline(), "Disease suggestion", isOverruled(opinion, report))))
                .toList();
    }

    /** The physician did not hear what a model detected, or heard what it missed. */
    private static boolean isOverruled(ReportContent.Entry entry) {
        return entry.suggested().stream()
                        .filter(Finding::isAbnormal)
                        .anyMatch(detected -> !entry.findings().contains(detected))
                || entry.findings().stream()
                        .filter(DETECTABLE::contains)
                        .anyMatch(heard -> !entry.suggested().contains(heard));
    }

    private static boolean isOverruled(ExamOpinion opinion, ReportContent report) {
        List<String> made = Stream.concat(report.diagnoses().stream(), report.suspectedDiagnoses().stream())
                .map(Slugs::of)
                .toList();
        return opinion.isAbnormal()
                ? !opinion.suggestsOneOf(made)
                : !report.diagnosesOf(SoundKind.LUNG).isEmpty();
    }
}
