package org.auscult.lab.dataset;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.auscult.corpus.Labels;
import org.auscult.corpus.vocabulary.ClassNames;
import org.auscult.label.ClassMapping;
import org.auscult.label.TimedLabel;
import org.auscult.learn.data.Target;
import org.jspecify.annotations.Nullable;

/**
 * Maps recordings' labels to the classes of one target, under a curation's class names.
 *
 * @param classes those that the dataset has after renaming
 */
record LabelMapping(Target target, Curation curation, ClassMapping classes) {
    static final String POOR_QUALITY = "poor-quality";

    private static final String CLASS_LEFT_OUT = "Class left out";

    static LabelMapping of(CuratedDataset dataset, Collection<Candidate> offered) {
        var unmerged = new LabelMapping(dataset.getTarget(), dataset.getCuration(), ClassMapping.to(List.of()));
        if (dataset.getTarget() != Target.DIAGNOSIS) {
            return unmerged;
        }
        Set<String> classes = offered.stream()
                .flatMap(unmerged::labelsOf)
                .map(dataset.getCuration()::classOf)
                .collect(toSet());
        String usual = switch (dataset.getTask().kind()) {
            case LUNG -> ClassNames.HEALTHY;
            case HEART -> Labels.NO_MURMUR;
            case COUGH -> ClassNames.NEGATIVE;
        };
        return new LabelMapping(
                dataset.getTarget(),
                dataset.getCuration(),
                ClassMapping.to(Stream.concat(
                                Stream.of(usual, ClassNames.HEALTHY).filter(classes::contains),
                                classes.stream().sorted())
                        .toList()));
    }

    /** What the mapping does that the figures do not show. */
    Stream<String> warnings(Collection<Candidate> offered) {
        if (target == Target.DIAGNOSIS) {
            List<String> normals = classes.normalClasses();
            return normals.size() < 2
                    ? Stream.empty()
                    : Stream.of(
                            "The classes %s all mean that nothing is wrong, and count as %s. To keep one apart, give it another name."
                                    .formatted(String.join(", ", normals), normals.getFirst()));
        }
        return offered.stream()
                .flatMap(this::labelsOf)
                .distinct()
                .sorted()
                .filter(finding -> curation.classOf(finding).isEmpty())
                .map(
                        finding -> "The finding " + finding
                                + " is left out. Recordings and marked spans with no other finding stay out; the rest count under their other findings.");
    }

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
        return names.isEmpty() ? DatasetVersion.NO_FINDING : names;
    }

    private Candidate withDiagnosis(Candidate candidate, Labels labels) {
        String diagnosis = diagnosisOf(labels);
        if (diagnosis == null) {
            return candidate.leftOutFor("No label");
        }
        String name = curation.classOf(diagnosis);
        return name.isEmpty()
                ? candidate.leftOutFor(CLASS_LEFT_OUT)
                : candidate.with(labels.withDiagnosis(classes.classOf(name)));
    }

    /** Someone who marked a heart's sounds and no murmur heard none, unless another label says otherwise. */
    private static @Nullable String diagnosisOf(Labels labels) {
        boolean beats = labels.segments() != null
                && labels.segments().stream()
                        .anyMatch(segment -> !segment.label().equals(TimedLabel.BREATH));
        return labels.diagnosis() == null && beats ? Labels.NO_MURMUR : labels.diagnosis();
    }

    private Candidate withFindings(Candidate candidate, Labels labels) {
        if (labels.findings() == null) {
            return candidate.leftOutFor("No label");
        }
        if (wouldPassForNormal(labels.findings())) {
            return candidate.leftOutFor(CLASS_LEFT_OUT);
        }
        List<TimedLabel> spans = labels.spans().stream()
                .filter(marked -> !wouldPassForNormal(marked.findings()))
                .map(marked -> TimedLabel.ofFindings(marked.span(), renamed(marked.findings())))
                .toList();
        return candidate.with(labels.withFindings(renamed(labels.findings()), spans));
    }

    private boolean wouldPassForNormal(Set<String> findings) {
        return !findings.isEmpty() && renamed(findings).isEmpty();
    }

    private Set<String> renamed(Set<String> findings) {
        return findings.stream()
                .map(curation::classOf)
                .filter(name -> !name.isEmpty())
                .collect(toSet());
    }
}
