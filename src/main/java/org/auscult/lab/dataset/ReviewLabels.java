package org.auscult.lab.dataset;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import org.auscult.base.Slugs;
import org.auscult.clinic.report.ReportContent;
import org.auscult.corpus.Labels;
import org.auscult.label.ClassMapping;
import org.auscult.label.Diagnosis;
import org.auscult.label.Finding;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/** The labels in a signed report. Only what the physician signed counts, never what the models suggested. */
final class ReviewLabels {

    private ReviewLabels() {}

    static Labels of(ReportContent report, ReportContent.Entry recording) {
        Set<Finding> heard = recording.findings();
        if (heard.contains(Finding.UNINTERPRETABLE)) {
            return new Labels(null, null, List.of(), true);
        }
        return switch (recording.site().kind()) {
            case HEART -> Labels.ofDiagnosis(heard.contains(Finding.MURMUR) ? Finding.MURMUR.slug() : Labels.NO_MURMUR);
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
            return allWell ? ClassMapping.NO_DIAGNOSIS : null;
        }
        return ofLungs.stream().map(Slugs::of).sorted().collect(joining("+"));
    }

    /** An abnormal sound that the models do not know is, on its own, neither normal nor one of their findings. */
    private static @Nullable Set<String> findings(Set<Finding> heard) {
        Set<String> known = Finding.classesOf(heard);
        return known.isEmpty() && !heard.contains(Finding.NORMAL) ? null : known;
    }
}
