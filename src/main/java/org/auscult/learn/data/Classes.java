package org.auscult.learn.data;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a model chooses among. An outcome is one whole answer: a class or, for findings, a combination with one bit for
 * each.
 */
public record Classes(Target target, List<String> names) {

    static final String NORMAL = "normal";
    private static final Set<String> NOTHING_WRONG = Set.of(NORMAL, "healthy", "negative", "no-murmur");
    private static final int MOST_FINDINGS = 8;

    public Classes {
        names = List.copyOf(names);
        if (target == Target.FINDINGS && names.size() > MOST_FINDINGS) {
            throw new IllegalArgumentException("A model can mark at most " + MOST_FINDINGS + " findings");
        }
    }

    /** Whether a class says that nothing is wrong. */
    public static boolean isNormal(String name) {
        return NOTHING_WRONG.contains(name);
    }

    public boolean exclusive() {
        return target != Target.FINDINGS;
    }

    public int size() {
        return names.size();
    }

    public int outcomeOf(Set<String> labels) {
        IntStream held = IntStream.range(0, size()).filter(index -> labels.contains(names.get(index)));
        return exclusive()
                ? held.findFirst().orElseThrow()
                : held.map(index -> 1 << index).sum();
    }

    public boolean includes(int outcome, int index) {
        return exclusive() ? outcome == index : (outcome >> index & 1) == 1;
    }

    public List<String> namesIn(int outcome) {
        return IntStream.range(0, size())
                .filter(index -> includes(outcome, index))
                .mapToObj(names::get)
                .toList();
    }

    public List<String> outcomes() {
        return exclusive()
                ? names
                : IntStream.range(0, 1 << size())
                        .mapToObj(outcome -> outcome == 0 ? NORMAL : String.join("+", namesIn(outcome)))
                        .toList();
    }

    /** The outcome that says nothing is wrong, if there is one. */
    public OptionalInt normal() {
        List<String> outcomes = outcomes();
        return IntStream.range(0, outcomes.size())
                .filter(i -> isNormal(outcomes.get(i)))
                .findFirst();
    }

    /** The likeliest class, or the findings that reach their thresholds. */
    public int decide(double[] probabilities, double[] thresholds) {
        IntStream indices = IntStream.range(0, size());
        return exclusive()
                ? indices.reduce((a, b) -> probabilities[b] > probabilities[a] ? b : a)
                        .orElseThrow()
                : indices.filter(i -> probabilities[i] >= thresholds[i])
                        .map(i -> 1 << i)
                        .sum();
    }

    /** 1 for each class among the labels and 0 for the others. */
    public float[] answerFor(Set<String> labels) {
        float[] answer = new float[size()];
        for (int index = 0; index < answer.length; index++) {
            answer[index] = labels.contains(names.get(index)) ? 1 : 0;
        }
        return answer;
    }
}
