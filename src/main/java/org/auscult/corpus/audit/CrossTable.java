package org.auscult.corpus.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.auscult.corpus.LabelledRecording;
import org.jspecify.annotations.Nullable;

/** Patients by class and by the value of an attribute. Many recordings of one patient count once. */
final class CrossTable {

    private record Case(String patient, String value, String label) {}

    private final List<Case> cases;
    private final List<String> values;
    private final List<String> classes;
    private final long[][] counts;

    private CrossTable(List<Case> cases) {
        this.cases = cases;
        values = cases.stream().map(Case::value).distinct().sorted().toList();
        classes = cases.stream().map(Case::label).distinct().sorted().toList();
        counts = new long[classes.size()][values.size()];
        count(cases, 1);
    }

    /** A class of one patient cannot be predicted from other patients, so it is left out. */
    static CrossTable of(List<LabelledRecording> recordings, Function<LabelledRecording, @Nullable String> attribute) {
        Set<Case> cases = new LinkedHashSet<>();
        for (LabelledRecording recording : recordings) {
            String value = attribute.apply(recording);
            String label = recording.labels().diagnosis();
            if (value != null && label != null) {
                cases.add(new Case(recording.subject().id(), value, label));
            }
        }
        Map<String, Set<String>> patients =
                cases.stream().collect(groupingBy(Case::label, mapping(Case::patient, toSet())));
        return new CrossTable(cases.stream()
                .filter(one -> requireNonNull(patients.get(one.label())).size() > 1)
                .toList());
    }

    List<String> values() {
        return values;
    }

    List<String> classes() {
        return classes;
    }

    double pValue() {
        return new ChiSquareTest().chiSquareTest(counts);
    }

    /** Leaves each patient out in turn, and guesses the class in which their value is most common. */
    double balancedAccuracyOnNewPatients() {
        Map<String, Long> hits = new HashMap<>();
        for (List<Case> own : cases.stream().collect(groupingBy(Case::patient)).values()) {
            count(own, -1);
            own.stream()
                    .filter(one -> one.label().equals(guess(one.value())))
                    .forEach(one -> hits.merge(one.label(), 1L, Long::sum));
            count(own, 1);
        }
        return IntStream.range(0, classes.size())
                .mapToDouble(row -> (double) hits.getOrDefault(classes.get(row), 0L)
                        / Arrays.stream(counts[row]).sum())
                .average()
                .orElse(0);
    }

    /** The class of a value that at least three patients have, if they all share it. */
    Optional<String> onlyClassOf(String value) {
        List<String> labels = cases.stream()
                .filter(one -> one.value().equals(value))
                .map(Case::label)
                .toList();
        return labels.size() >= 3 && Set.copyOf(labels).size() == 1 ? Optional.of(labels.getFirst()) : Optional.empty();
    }

    private @Nullable String guess(String value) {
        int column = Collections.binarySearch(values, value);
        return IntStream.range(0, classes.size())
                .filter(row -> counts[row][column] > 0)
                .boxed()
                .max(Comparator.comparingDouble(row -> (double) counts[row][column]
                        / Arrays.stream(counts[row]).sum()))
                .map(classes::get)
                .orElse(null);
    }

    private void count(List<Case> some, int step) {
        some.forEach(
                one -> counts[classes.indexOf(one.label())][Collections.binarySearch(values, one.value())] += step);
    }
}
