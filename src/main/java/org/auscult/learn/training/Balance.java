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
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;

/**
 * How often each example is drawn. Classes get equal shares, which repeats the rare ones up to the largest. Findings,
 * sources and patients get shares by the square root of their size, so that none drowns the others.
 */
final class Balance {

    private static final List<Function<Example, String>> LEVELS =
            List.of(Example::labelKey, Example::source, Example::patient);

    private final List<Example> examples = new ArrayList<>();
    private final List<Double> shares = new ArrayList<>();
    private final double[] cumulative;
    private final int epochSize;

    Balance(Classes classes, List<Example> all) {
        share(all, 1, 0, classes.exclusive() ? 0 : 0.5);
        cumulative = shares.stream().mapToDouble(Double::doubleValue).toArray();
        Arrays.parallelPrefix(cumulative, Double::sum);
        Collection<List<Example>> byClass = grouped(all, 0);
        epochSize = classes.exclusive()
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

    private void share(List<Example> some, double share, int level, double exponent) {
        if (level == LEVELS.size()) {
            examples.addAll(some);
            some.forEach(example -> shares.add(share / some.size()));
            return;
        }
        Collection<List<Example>> groups = grouped(some, level);
        double total = groups.stream()
                .mapToDouble(group -> Math.pow(group.size(), exponent))
                .sum();
        groups.forEach(group -> share(group, share * Math.pow(group.size(), exponent) / total, level + 1, 0.5));
    }

    private static Collection<List<Example>> grouped(List<Example> some, int level) {
        return some.stream()
                .collect(groupingBy(LEVELS.get(level), TreeMap::new, toList()))
                .values();
    }
}
