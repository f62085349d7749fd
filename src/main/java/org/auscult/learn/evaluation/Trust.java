package org.auscult.learn.evaluation;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.learn.data.Classes;
import org.auscult.learn.output.MetricGroup;
import org.auscult.learn.output.Output;
import org.jspecify.annotations.Nullable;

/** Puts a report into a few sentences for a physician, and never hides that guessing does as well. */
public final class Trust {

    private static final String WARNING = ", so do not rely on it.";

    private static final double NOTABLE_SPREAD = 0.1;

    public static final String UNTESTED = "This model has not been tested on new patients" + WARNING;

    private Trust() {}

    public static Reliability reliability(Classes classes, Report report) {
        return closestBaseline(classes, report).map(BestBaseline::verdict).orElse(Reliability.NOT_CLEARLY_BETTER);
    }

    public static String of(Classes classes, Report report) {
        Scores scores = report.all().model();
        String found = choosesAmongMany(classes) ? meanHitRate(classes, scores) : hitRates(classes, scores);
        return "In " + scores.patients() + " patients that it had not heard, " + found + "."
                + spread(report, compared(classes).getFirst())
                + closestBaseline(classes, report).map(BestBaseline::sentence).orElse("");
    }

    static boolean choosesAmongMany(Classes classes) {
        return Output.of(classes).metrics().contains(MetricGroup.LIKELIEST_CLASS) && classes.size() > 2;
    }

    private static List<Metric> compared(Classes classes) {
        return choosesAmongMany(classes)
                ? List.of(Metric.BALANCED_ACCURACY, Metric.ICBHI_SCORE)
                : List.of(Metric.AUROC);
    }

    private static Optional<BestBaseline> closestBaseline(Classes classes, Report report) {
        return compared(classes).stream()
                .flatMap(metric -> BestBaseline.best(report.all(), metric).stream())
                .min(Comparator.comparing(BestBaseline::verdict));
    }

    /** A pooled figure can hide a source on which the model is much weaker. */
    private static String spread(Report report, Metric metric) {
        DoubleSummaryStatistics bySource = report.bySource().values().stream()
                .flatMap(source -> Stream.ofNullable(source.model().overall().get(metric)))
                .mapToDouble(Estimate::value)
                .summaryStatistics();
        return bySource.getCount() > 1 && bySource.getMax() - bySource.getMin() >= NOTABLE_SPREAD
                ? String.format(
                        Locale.ROOT,
                        " Its %s ranged from %.2f to %.2f between the sources of those patients.",
                        nameOf(metric),
                        bySource.getMin(),
                        bySource.getMax())
                : "";
    }

    private static String nameOf(Metric metric) {
        return switch (metric) {
            case AUROC -> "AUROC";
            case ICBHI_SCORE -> "ICBHI score";
            default -> metric.slug().replace('-', ' ');
        };
    }

    /** The baseline with the highest score on a metric. */
    private record BestBaseline(Baseline baseline, Metric metric, Estimate model, double guess) {

        static Optional<BestBaseline> best(Report.Comparison comparison, Metric metric) {
            return Optional.ofNullable(comparison.model().overall().get(metric))
                    .flatMap(model -> comparison.baselines().entrySet().stream()
                            .flatMap(entry -> Optional.ofNullable(
                                    entry.getValue().overall().get(metric))
                                    .map(guess -> new BestBaseline(entry.getKey(), metric, model, guess.value()))
                                    .stream())
                            .max(Comparator.comparingDouble(BestBaseline::toBeat)));
        }

        private double toBeat() {
            return baseline.toBeat(guess);
        }

        Reliability verdict() {
            if (model.value() <= guess) {
                return Reliability.NO_BETTER_THAN_GUESSING;
            }
            return model.low() <= toBeat() ? Reliability.NOT_CLEARLY_BETTER : Reliability.BETTER_THAN_GUESSING;
        }

        String sentence() {
            return switch (verdict()) {
                case UNTESTED, NO_BETTER_THAN_GUESSING -> " It does not beat guessing from " + this + WARNING;
                case NOT_CLEARLY_BETTER -> " It is not clearly better than guessing from " + this + ".";
                case BETTER_THAN_GUESSING -> " It beats guessing from " + this + ".";
            };
        }

        @Override
        public String toString() {

            return String.format(
                    Locale.ROOT,
                    "%s, without listening (%s %.2f against %.2f)",
                    baseline.description(),
                    nameOf(metric),
                    model.value(),
                    guess);
        }
    }

    private static String meanHitRate(Classes classes, Scores scores) {
        return "this model named the right one of " + classes.size() + " classes "
                + percent(scores.overall().get(Metric.BALANCED_ACCURACY)) + " of the time, averaged over the classes";
    }

    private static String hitRates(Classes classes, Scores scores) {
        String normal = classes.normal().stream()
                .mapToObj(classes.outcomes()::get)
                .findFirst()
                .orElse("");
        return classes.names().stream()
                .filter(name -> !name.equals(normal))
                .map(name -> {
                    Map<Metric, Estimate> figures = scores.byClass().getOrDefault(name, Map.of());
                    return name + " in " + percent(figures.get(Metric.SENSITIVITY))
                            + " of the recordings that had it and cleared " + percent(figures.get(Metric.SPECIFICITY))
                            + " of the others";
                })
                .collect(Collectors.joining("; it found ", "this model found ", ""));
    }

    private static String percent(@Nullable Estimate estimate) {
        return estimate == null ? "an unknown share" : Math.round(100 * estimate.value()) + "%";
    }
}
