package org.auscult.corpus.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.text.Numbers;
import org.auscult.sound.feature.ChannelKinds;
import org.jspecify.annotations.Nullable;

/** Tests whether an attribute such as the device predicts the label, which a model would learn instead of the sound. */
final class Shortcut {

    private static final double LEAST_GAIN = 0.1;
    private static final double SIGNIFICANCE = 0.05;
    private static final int PATIENTS_FOR_QUARTILES = 40;

    private Shortcut() {}

    static Optional<String> of(
            String attribute, List<LabelledRecording> recordings, Function<LabelledRecording, @Nullable String> value) {
        CrossTable table = CrossTable.of(recordings, value);
        return of(attribute, table).map(warning -> warning + giveaways(attribute, table));
    }

    /** Finds different recorders behind the classes, though no device is named. */
    static Optional<String> ofChannel(Map<LabelledRecording, double[]> channels) {
        ChannelKinds kinds = ChannelKinds.of(List.copyOf(channels.values()));
        CrossTable table = CrossTable.of(
                List.copyOf(channels.keySet()),
                recording -> String.valueOf(kinds.kindOf(requireNonNull(channels.get(recording)))));
        return of("recording channel (noise floor, bandwidth, level and length)", table)
                .map(warning -> warning + " Record all classes with the same stethoscopes.");
    }

    private static Optional<String> of(String attribute, CrossTable table) {
        if (table.values().size() < 2 || table.classes().size() < 2 || table.pValue() > SIGNIFICANCE) {
            return Optional.empty();
        }
        double chance = 1.0 / table.classes().size();
        double score = table.balancedAccuracyOnNewPatients();
        // With many classes, an attribute of two values adds little to balanced accuracy, so a ratio counts too.
        if (score < chance + Math.min(LEAST_GAIN, chance / 2)) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "The %s alone predicts the label: balanced accuracy %.2f on new patients, where guessing gives %.2f.",
                attribute,
                score,
                chance));
    }

    /** Cuts a number into bands with about as many patients in each. */
    static Optional<String> ofNumber(
            String attribute,
            List<LabelledRecording> recordings,
            Function<LabelledRecording, @Nullable Double> number) {
        Map<String, Double> byPatient = new HashMap<>();
        for (LabelledRecording recording : recordings) {
            Double value = number.apply(recording);
            if (value != null) {
                byPatient.putIfAbsent(recording.subject().id(), value);
            }
        }
        List<Double> sorted = byPatient.values().stream().sorted().toList();
        if (sorted.isEmpty()) {
            return Optional.empty();
        }
        int bands = sorted.size() < PATIENTS_FOR_QUARTILES ? 2 : 4;
        NavigableSet<Double> edges = IntStream.range(1, bands)
                .mapToObj(band -> sorted.get(band * sorted.size() / bands))
                // Where many share the lowest value, the edge goes above them.
                .map(edge -> sorted.stream()
                        .filter(value -> value >= edge && value > sorted.getFirst())
                        .findFirst()
                        .orElse(edge))
                .collect(toCollection(TreeSet::new));
        return of(attribute, recordings, recording -> band(number.apply(recording), edges));
    }

    private static @Nullable String band(@Nullable Double value, NavigableSet<Double> edges) {
        if (value == null) {
            return null;
        }
        Double from = edges.floor(value);
        Double below = edges.higher(value);
        return ((from == null ? "" : "from " + Numbers.plain(from))
                        + (below == null ? "" : " under " + Numbers.plain(below)))
                .strip();
    }

    private static String giveaways(String attribute, CrossTable table) {
        return table.values().stream()
                .flatMap(value -> table
                        .onlyClassOf(value)
                        .map(label -> " Every recording with " + attribute + " " + value + " is " + label + ".")
                        .stream())
                .limit(4)
                .collect(joining());
    }
}
