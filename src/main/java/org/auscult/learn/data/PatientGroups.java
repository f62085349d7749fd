package org.auscult.learn.data;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.corpus.LinkedPatients;

/** Examples in groups that may never be parted: those of one patient, and of patients who share identical audio. */
record PatientGroups(List<List<Example>> groups) {

    static PatientGroups of(List<Example> examples) {
        var linked = new LinkedPatients();
        examples.forEach(example -> linked.add(example.patient(), example.fingerprint()));
        Map<String, List<Example>> groups = new TreeMap<>();
        for (Example example : examples) {
            groups.computeIfAbsent(linked.groupOf(example.patient()), patient -> new ArrayList<>())
                    .add(example);
        }
        return new PatientGroups(List.copyOf(groups.values()));
    }

    /** Each as a group of its own. */
    static PatientGroups singly(Stream<Example> examples) {
        return new PatientGroups(examples.map(List::of).toList());
    }

    /** A stratified split: the patients of each source and class go to the parts in turn. */
    List<PatientGroups> stratified(int parts, long seed) {
        Map<String, Long> frequency = examples().stream().collect(groupingBy(Example::labelKey, counting()));
        Map<String, List<List<Example>>> strata = new TreeMap<>();
        for (List<Example> group : groups) {
            String rarest = group.stream()
                    .filter(example -> !example.poor())
                    .map(Example::labelKey)
                    .min(Comparator.comparing(label -> frequency.getOrDefault(label, 0L)))
                    .orElse("");
            strata.computeIfAbsent(rarest + "\n" + group.getFirst().source(), key -> new ArrayList<>())
                    .add(group);
        }
        Random random = new Random(seed);
        List<List<Example>> ordered = new ArrayList<>();
        for (List<List<Example>> stratum : strata.values()) {
            Collections.shuffle(stratum, random);
            ordered.addAll(stratum);
        }
        return IntStream.range(0, parts)
                .mapToObj(part -> new PatientGroups(
                        IntStream.iterate(part, place -> place < ordered.size(), place -> place + parts)
                                .mapToObj(ordered::get)
                                .toList()))
                .toList();
    }

    static PatientGroups allBut(List<PatientGroups> parts, int left) {
        return new PatientGroups(IntStream.range(0, parts.size())
                .filter(part -> part != left)
                .boxed()
                .flatMap(part -> parts.get(part).groups.stream())
                .toList());
    }

    List<Example> examples() {
        return Split.distinct(groups.stream().flatMap(List::stream).toList());
    }
}
