package org.auscult.learn.data;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.auscult.label.Meaning;

/**
 * The classes that a model chooses among. An outcome is one whole answer: a class or, for findings, a combination with
 * one bit for each.
 *
 * @param meanings by class, in their order
 */
public record Classes(Target target, List<String> names, Map<String, Meaning> meanings) {
    static final String NORMAL = "normal";
    private static final int MOST_FINDINGS = 8;

    public Classes {
        names = List.copyOf(names);
        if (target.coding() == OutcomeCoding.ANY_OF && names.size() > MOST_FINDINGS) {
            throw new IllegalArgumentException("A model can mark at most " + MOST_FINDINGS + " findings");
        }
        if (!meanings.keySet().equals(Set.copyOf(names))) {
            throw new IllegalArgumentException("the meanings are not those of the classes");
        }
        meanings = Collections.unmodifiableMap(
                names.stream().collect(toMap(name -> name, meanings::get, (one, same) -> one, LinkedHashMap::new)));
    }

    public Meaning meaningOf(String name) {
        return requireNonNull(meanings.get(name));
    }

    public int size() {
        return names.size();
    }

    public int outcomeOf(Set<String> labels) {
        return target.coding().of(IntStream.range(0, size()).filter(index -> labels.contains(names.get(index))));
    }

    public boolean includes(int outcome, int index) {
        return target.coding().includes(outcome, index);
    }

    public List<String> namesIn(int outcome) {
        return IntStream.range(0, size())
                .filter(index -> includes(outcome, index))
                .mapToObj(names::get)
                .toList();
    }

    public List<String> outcomes() {
        return IntStream.range(0, target.coding().count(size()))
                .mapToObj(this::namesIn)
                .map(held -> held.isEmpty() ? NORMAL : String.join("+", held))
                .toList();
    }

    /** The outcome that says nothing is wrong, if there is one. */
    public OptionalInt normal() {
        return IntStream.range(0, target.coding().count(size()))
                .filter(outcome -> namesIn(outcome).stream()
                        .allMatch(name -> meaningOf(name).isNormal()))
                .findFirst();
    }

    /** The likeliest class, or the findings that reach their thresholds. */
    public int decide(double[] probabilities, double[] thresholds) {
        return target.coding().decide(probabilities, thresholds);
    }

    /** 1 for each class among the labels and 0 for the others. */
    public float[] answerFor(Set<String> labels) {
        float[] answer = new float[size()];
        for (int index = 0; index < answer.length; index++) {
            answer[index] = labels.contains(names.get(index)) ? 1 : 0;
        }
        return answer;
    }

    public Map<String, Double> byName(double[] probabilities) {
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, size()).forEach(index -> named.put(names.get(index), probabilities[index]));
        return named;
    }
}
