package org.auscult.lab.dataset;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.corpus.Labels;
import org.auscult.corpus.MarkedSpan;
import org.auscult.corpus.Segment;
import org.auscult.learn.data.Target;
import org.jspecify.annotations.Nullable;

/** Maps recordings' labels to the classes of one target, under a curation's class names. */
record LabelMapping(Target target, Curation curation) {
    static final String POOR_QUALITY = "poor-quality";

    /** The labels that can be renamed. */
    Stream<String> labelsOf(Candidate candidate) {
        Labels labels = candidate.recording().labels();
        if (labels.poorQuality()) {
            return Stream.empty();
        }
        return target == Target.DIAGNOSIS
                ? Stream.ofNullable(diagnosisOf(labels))
                : Stream.ofNullable(labels.findings()).flatMap(Set::stream);
    }

    /** Poor recordings stay in, since they teach a model when to abstain. */
    Candidate mapped(Candidate candidate) {
        Labels labels = candidate.recording().labels();
        if (target == Target.CYCLES && (labels.poorQuality() || labels.spans().isEmpty())) {
            return candidate.leftOutFor("No marked cycles");
        }
        if (labels.poorQuality()) {
            return candidate;
        }
        return target == Target.DIAGNOSIS ? withDiagnosis(candidate, labels) : withFindings(candidate, labels);
    }

    /** The one name under which a recording is counted. Findings that occur together count as a class of their own. */
    String classOf(Candidate candidate) {
        if (candidate.recording().labels().poorQuality()) {
            return POOR_QUALITY;
        }
        String names = labelsOf(candidate).collect(joining("+"));
        return names.isEmpty() ? "normal" : names;
    }

    private Candidate withDiagnosis(Candidate candidate, Labels labels) {
        String diagnosis = diagnosisOf(labels);
        if (diagnosis == null) {
            return candidate.leftOutFor("No label");
        }
        String name = curation.classOf(diagnosis);
        return name.isEmpty() ? candidate.leftOutFor("Class left out") : candidate.with(labels.withDiagnosis(name));
    }

    /** Someone who marked a heart's sounds and no murmur heard none, unless another label says otherwise. */
    private static @Nullable String diagnosisOf(Labels labels) {
        boolean beats = labels.segments() != null
                && labels.segments().stream()
                        .anyMatch(segment -> !segment.label().equals(Segment.BREATH));
        return labels.diagnosis() == null && beats ? Labels.NO_MURMUR : labels.diagnosis();
    }

    private Candidate withFindings(Candidate candidate, Labels labels) {
        if (labels.findings() == null) {
            return candidate.leftOutFor("No label");
        }
        List<MarkedSpan> spans = labels.spans().stream()
                .map(marked -> new MarkedSpan(marked.span(), renamed(marked.findings())))
                .toList();
        return candidate.with(labels.withFindings(renamed(labels.findings()), spans));
    }

    private Set<String> renamed(Set<String> findings) {
        return findings.stream()
                .map(curation::classOf)
                .filter(name -> !name.isEmpty())
                .collect(toSet());
    }
}
