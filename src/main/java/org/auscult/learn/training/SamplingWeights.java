package org.auscult.learn.training;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.auscult.learn.data.Example;
import org.auscult.learn.output.Output;

/**
 * How often each example is drawn. With equal classes, within each source the classes get equal shares, which repeats the rare ones up to
 * the largest, and leaves a network nothing to gain from telling which source it hears. Findings, sources and patients
 * get shares by the square root of their size, so that none drowns the others.
 */
final class SamplingWeights {

    private static final List<Function<Example, String>> LEVELS =
            List.of(Example::labelKey, Example::source, Example::patient);

    private static final int ENOUGH_PATIENTS = 10;

    private final List<Example> examples = new ArrayList<>();
    private final List<Double> shares = new ArrayList<>();
    private final double[] cumulative;
    private final int epochSize;

    SamplingWeights(Output.Sampling sampling, List<Example> all) {
        switch (sampling) {
            case EQUAL_CLASSES -> shareEqually(all);
            case EQUAL_PATIENTS -> sharePerPatient(grouped(all, 2));
            case EQUAL_RECORDINGS -> share(all, 1, LEVELS.size());
            case SQUARE_ROOT -> share(all, 1, 0);
        }
        cumulative = shares.stream().mapToDouble(Double::doubleValue).toArray();
        Arrays.parallelPrefix(cumulative, Double::sum);
        Collection<List<Example>> byClass = grouped(all, 0);
        epochSize = sampling == Output.Sampling.EQUAL_CLASSES
                ? byClass.size() * byClass.stream().mapToInt(List::size).max().orElseThrow()
                : all.size();
    }

    int epochSize() {
        return epochSize;
    }

    Example draw(RandomGenerator random) {
        return at(random.nextDouble());
    }

    /** Examples in the exact proportions of their shares, without chance. */
    List<Example> spread(int count) {
        return IntStream.range(0, count).mapToObj(i -> at((i + 0.5) / count)).toList();
    }

    private Example at(double position) {
        int found = Arrays.binarySearch(cumulative, position);
        return examples.get(Math.min(examples.size() - 1, found < 0 ? -found - 1 : found));
    }

    private void shareEqually(List<Example> all) {
        List<List<Example>> cells = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        for (List<Example> ofClass : grouped(all, 0)) {
            for (List<Example> cell : grouped(ofClass, 1)) {
                cells.add(cell);
                // A source with a stray patient or two of a class must not speak for that class.
                weights.add((double) Math.min(ENOUGH_PATIENTS, patients(cell))
                        / Math.min(ENOUGH_PATIENTS, patients(ofClass)));
            }
        }
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        for (int i = 0; i < cells.size(); i++) {
            share(cells.get(i), weights.get(i) / total, 2);
        }
    }

    private void sharePerPatient(Collection<List<Example>> patients) {
        patients.forEach(own -> share(own, 1.0 / patients.size(), LEVELS.size()));
    }

    private static int patients(List<Example> some) {
        return grouped(some, 2).size();
    }

    private void share(List<Example> some, double share, int level) {
        if (level == LEVELS.size()) {
            examples.addAll(some);
            some.forEach(example -> shares.add(share / some.size()));
            return;
        }
        Collection<List<Example>> groups = grouped(some, level);
        double total =
                groups.stream().mapToDouble(group -> Math.sqrt(group.size())).sum();
        groups.forEach(group -> share(group, share * Math.sqrt(group.size()) / total, level + 1));
    }

    private static Collection<List<Example>> grouped(List<Example> some, int level) {
        return some.stream()
                .collect(groupingBy(LEVELS.get(level), TreeMap::new, toList()))
                .values();
    }
}
