package org.auscult.lab.dataset;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.auscult.base.JsonConverter;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/**
 * A dataset in figures.
 *
 * @param annotated the number of recordings whose labels the specialists agreed on
 * @param leftOut the number of recordings that are left out, by cause
 */
public record Profile(
        Tally total,
        double seconds,
        long annotated,
        List<Tally> classes,
        List<Tally> sources,
        List<Tally> devices,
        List<Tally> sites,
        List<Tally> ages,
        Map<String, Long> leftOut,
        List<String> warnings)
        implements Serializable {

    private static final List<Integer> AGE_EDGES = List.of(0, 2, 6, 12, 18, 40, 60, 80);

    static Profile of(
            List<Candidate> included, LabelMapping labelMapping, Map<String, Long> leftOut, List<String> warnings) {
        List<Candidate> byAge = included.stream()
                .sorted(comparing(
                        one -> requireNonNullElse(one.recording().subject().age(), Double.MAX_VALUE)))
                .toList();
        return new Profile(
                Tally.of("all", included),
                included.stream().mapToDouble(one -> one.audio().seconds()).sum(),
                included.stream().filter(Candidate::annotated).count(),
                largestFirst(tally(included, labelMapping::classOf)),
                largestFirst(tally(included, Candidate::origin)),
                largestFirst(tally(included, one -> one.recording().device())),
                largestFirst(tally(included, Candidate::site)),
                tally(byAge, one -> ageBand(one.recording().subject().age())),
                leftOut,
                warnings);
    }

    private static List<Tally> tally(List<Candidate> included, Function<Candidate, String> name) {
        return included.stream().collect(groupingBy(name, LinkedHashMap::new, Collectors.toList())).entrySet().stream()
                .map(group -> Tally.of(group.getKey(), group.getValue()))
                .toList();
    }

    private static List<Tally> largestFirst(List<Tally> tallies) {
        return tallies.stream()
                .sorted(Comparator.comparingLong(Tally::recordings).reversed().thenComparing(Tally::name))
                .toList();
    }

    public static String ageBand(@Nullable Double age) {
        if (age == null) {
            return Candidate.UNKNOWN;
        }
        for (int band = 1; band < AGE_EDGES.size(); band++) {
            if (age < AGE_EDGES.get(band)) {
                return AGE_EDGES.get(band - 1) + " to " + (AGE_EDGES.get(band) - 1);
            }
        }
        return AGE_EDGES.getLast() + " and over";
    }

    @Immutable
    public static class Converter extends JsonConverter<Profile> {}
}
