package org.auscult.lab.dataset;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Side;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.audit.Audit;
import org.auscult.corpus.layout.Origins;

/** The corpus audits, applied to the classes that a model would learn. */
record DraftAudit(LabelMapping labelMapping) {

    /**
     * @param chosen with the sides that their sources gave them, and with conflicting copies
     * @param included with their final sides
     */
    List<String> warnings(List<Candidate> chosen, List<Candidate> included) {
        Map<LabelledRecording, String> origins = view(included, Candidate::origin);
        List<String> warnings = new ArrayList<>(Audit.ofLabels(List.copyOf(origins.keySet()), origins::get));
        warnings.addAll(
                Audit.ofFacts(view(chosen.stream().map(one -> one.on(null)).toList(), Candidate::audio)));
        if (Origins.lacksPatients(origins.keySet())) {
            warnings.add(Origins.PATIENTS_UNKNOWN);
        }
        if (labelMapping.curation().publishedSplit()) {
            warnings.addAll(movedPatients(chosen, included));
        }
        return warnings;
    }

    private static List<String> movedPatients(List<Candidate> chosen, List<Candidate> included) {
        Map<String, Set<Side>> published = sidesOf(chosen);
        var warnings = new Warnings();
        if (published.values().stream().anyMatch(sides -> sides.contains(Side.TEST))) {
            sidesOf(included).forEach((patient, side) -> {
                Set<Side> given = published.getOrDefault(patient, side);
                if (given.size() > 1) {
                    warnings.add("Patients on both sides of the published split, now on one", patient);
                } else if (given.contains(Side.TEST) && !given.equals(side)) {
                    warnings.add(
                            "Published test patients who are trained on, for identical audio or an earlier version",
                            patient);
                }
            });
        }
        return warnings.toList();
    }

    private static Map<String, Set<Side>> sidesOf(List<Candidate> candidates) {
        return candidates.stream()
                .filter(one -> one.recording().side() != null)
                .collect(groupingBy(
                        Candidate::patient,
                        TreeMap::new,
                        mapping(one -> one.recording().side(), toSet())));
    }

    /** Poor recordings form no class, so they are not audited. */
    private <T> Map<LabelledRecording, T> view(List<Candidate> candidates, Function<Candidate, T> value) {
        Map<LabelledRecording, T> view = new LinkedHashMap<>();
        candidates.stream()
                .filter(one -> !one.recording().labels().poorQuality())
                .forEach(one -> view.put(
                        one.recording().with(Labels.ofDiagnosis(labelMapping.classOf(one))), value.apply(one)));
        return view;
    }
}
