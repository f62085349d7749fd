package org.auscult.cli.model;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.JsonCodec;
import org.auscult.base.Slugs;
import org.auscult.learn.data.SplitUnit;
import org.auscult.learn.evaluation.Estimate;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.evaluation.Scores;
import org.auscult.learn.paper.Experiment;
import org.auscult.learn.paper.Paper;
import org.auscult.learn.paper.Reproduction;
import org.jspecify.annotations.Nullable;

/** Reproductions as Markdown tables, or as JSON. */
final class ReproductionText {
    private static final List<Metric> METRICS =
            List.of(Metric.ACCURACY, Metric.BALANCED_ACCURACY, Metric.ICBHI_SCORE, Metric.AUROC);

    /** A figure that the data cannot give is null. */
    private record Line(
            Paper paper,
            SplitUnit split,
            @Nullable Double accuracy,
            @Nullable Double balancedAccuracy,
            @Nullable Double icbhiScore,
            @Nullable Double auroc) {}

    private ReproductionText() {}

    static String json(Reproduction one) {
        Scores scores = one.ofSystem();
        return JsonCodec.GSON.toJson(new Line(
                one.experiment().paper(),
                one.split(),
                value(scores, Metric.ACCURACY),
                value(scores, Metric.BALANCED_ACCURACY),
                value(scores, Metric.ICBHI_SCORE),
                value(scores, Metric.AUROC)));
    }

    /** Of one experiment: each network and the guesses, under each split. */
    static String table(List<Reproduction> splits) {
        Experiment experiment = splits.getFirst().experiment();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Split by", experiment.title(), Metric::slug));
        rows.add(row(
                "",
                "the paper's figure",
                metric -> metric == experiment.metric() ? figure(experiment.published()) : ""));
        for (Reproduction one : splits) {
            one.byNetwork()
                    .forEach((name, scores) -> rows.add(row(
                            Slugs.of(one.split()),
                            name,
                            metric -> Objects.toString(scores.overall().get(metric), "-"))));
            rows.add(row(Slugs.of(one.split()), "the best guess without audio", metric -> figure(one.toBeat(metric))));
        }
        return markdown(rows);
    }

    /** A row for each experiment, from its leaking split and then its split by patient. */
    static String summary(List<Reproduction> pairs) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Paper",
                "Figure",
                "Theirs",
                "Ours, patients on both sides",
                "Ours, new patients",
                "No audio, new patients"));
        for (List<Reproduction> pair : Lists.partition(pairs, 2)) {
            Experiment experiment = pair.getFirst().experiment();
            Metric metric = experiment.metric();
            rows.add(List.of(
                    experiment.title(),
                    metric.slug(),
                    figure(experiment.published()),
                    figure(value(pair.getFirst().ofSystem(), metric)) + ", by "
                            + Slugs.of(pair.getFirst().split()),
                    figure(value(pair.getLast().ofSystem(), metric)),
                    figure(pair.getLast().toBeat(metric))));
        }
        return markdown(rows);
    }

    private static List<String> row(String split, String name, Function<Metric, String> cell) {
        return Stream.concat(Stream.of(split, name), METRICS.stream().map(cell)).toList();
    }

    private static String markdown(List<List<String>> rows) {
        List<List<String>> lines = new ArrayList<>(rows);
        lines.add(1, Collections.nCopies(rows.getFirst().size(), "---"));
        return lines.stream()
                .map(line -> IntStream.range(0, line.size())
                        .mapToObj(column -> StringUtils.rightPad(
                                line.get(column),
                                lines.stream()
                                        .mapToInt(any -> any.get(column).length())
                                        .max()
                                        .orElseThrow()))
                        .collect(joining(" | ", "| ", " |")))
                .collect(joining(System.lineSeparator()));
    }

    private static @Nullable Double value(Scores scores, Metric metric) {
        Estimate estimate = scores.overall().get(metric);
        return estimate == null ? null : estimate.value();
    }

    private static String figure(@Nullable Double value) {
        return value == null || value.isNaN() ? "-" : String.format(Locale.ROOT, "%.2f", value);
    }
}
