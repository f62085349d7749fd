package org.auscult.lab.dataset;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.base.Slugs;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.term.Diagnosis;
import org.auscult.clinic.term.Finding;
import org.auscult.corpus.Labels;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/** The labels in a signed report. Only what the physician signed counts, never what the models suggested. */
final class ReviewLabels {
    /** An exam that was all normal, and closed without a diagnosis. */
    static final String NO_DIAGNOSIS = "no-diagnosis";

    private static final Map<Finding, String> LUNG_FINDINGS = Map.of(
            Finding.WHEEZE, Labels.WHEEZE,
            Finding.RHONCHUS, Labels.WHEEZE,
            Finding.STRIDOR, Labels.WHEEZE,
            Finding.CRACKLE, Labels.CRACKLE);

    private ReviewLabels() {}

    static Labels of(ReportContent report, ReportContent.Entry recording) {
        Set<Finding> heard = recording.findings();
        if (heard.contains(Finding.UNINTERPRETABLE)) {
            return new Labels(null, null, List.of(), true);
        }
        return switch (recording.site().kind()) {
            case HEART -> Labels.ofDiagnosis(heard.contains(Finding.MURMUR) ? "murmur" : "no-murmur");
            case COUGH -> Labels.ofDiagnosis(diagnosis(report));
            case LUNG -> new Labels(diagnosis(report), findings(heard), List.of(), false);
        };
    }

    /** A diagnosis that is suspected, of the heart or in free text labels no lung, and does not make it healthy either. */
    private static @Nullable String diagnosis(ReportContent report) {
        Set<Diagnosis> ofLungs = report.diagnosesOf(SoundKind.LUNG);
        if (ofLungs.isEmpty()) {
            boolean allWell = report.allDiagnoses().statements().isEmpty()
                    && report.recordings().stream().noneMatch(ReportContent.Entry::isAbnormal);
            return allWell ? NO_DIAGNOSIS : null;
        }
        return ofLungs.stream().map(Slugs::of).sorted().collect(joining("+"));
    }

    /** An abnormal sound that the models do not know is, on its own, neither normal nor one of their findings. */
    private static @Nullable Set<String> findings(Set<Finding> heard) {
        Set<String> known = heard.stream()
                .flatMap(finding -> Stream.ofNullable(LUNG_FINDINGS.get(finding)))
                .collect(toSet());
        return known.isEmpty() && !heard.contains(Finding.NORMAL) ? null : known;
    }
}
