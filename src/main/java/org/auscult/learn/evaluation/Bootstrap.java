package org.auscult.learn.evaluation;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.learn.data.Classes;

/** Intervals from resampling patients, since one patient's recordings are not independent. */
final class Bootstrap {

    private static final int RESAMPLES = 400;

    /** Resampling fewer patients than this gives an interval that looks narrow and means nothing. */
    private static final int FEWEST_PATIENTS = 3;

    private Bootstrap() {}

    static Scores scores(Classes classes, List<Prediction> predictions) {
        List<List<Prediction>> patients = byPatient(predictions);
        List<Figures> resamples = resamples(patients)
                .map(sample -> Figures.of(
                        classes, sample.stream().flatMap(List::stream).toList()))
                .toList();
        Figures observed = Figures.of(classes, predictions);
        Map<String, Map<Metric, Estimate>> byClass = new LinkedHashMap<>();
        for (String name : classes.names()) {
            int index = classes.names().indexOf(name);
            long affected = patients.stream()
                    .filter(own ->
                            own.stream().anyMatch(one -> one.example().labels().contains(name)))
                    .count();
            var estimates =
                    estimates(observed, resamples, figures -> figures.byClass().get(index));
            byClass.put(name, affected > 0 && affected < FEWEST_PATIENTS ? unbounded(estimates) : estimates);
        }
        var overall = estimates(observed, resamples, Figures::overall);
        return new Scores(
                predictions.size(),
                patients.size(),
                patients.size() < FEWEST_PATIENTS ? unbounded(overall) : overall,
                byClass,
                classes.outcomes(),
                Confusion.of(classes, predictions).counts());
    }

    /** One figure that is computed from each patient's predictions. */
    static Estimate estimate(List<Prediction> predictions, ToDoubleFunction<List<List<Prediction>>> figure) {
        List<List<Prediction>> patients = byPatient(predictions);
        double value = figure.applyAsDouble(patients);
        return patients.size() < FEWEST_PATIENTS
                ? new Estimate(rounded(value), 0, 1)
                : interval(value, resamples(patients).mapToDouble(figure).toArray());
    }

    static List<List<Prediction>> byPatient(List<Prediction> predictions) {
        return List.copyOf(predictions.stream()
                .collect(groupingBy(one -> one.example().patient(), TreeMap::new, toList()))
                .values());
    }

    private static Stream<List<List<Prediction>>> resamples(List<List<Prediction>> patients) {
        Random random = new Random(0);
        return Stream.generate(() -> random.ints(patients.size(), 0, patients.size())
                        .mapToObj(patients::get)
                        .toList())
                .limit(RESAMPLES);
    }

    private static Estimate interval(double value, double[] resampled) {
        return new Estimate(
                rounded(value),
                rounded(StatUtils.percentile(resampled, 2.5)),
                rounded(StatUtils.percentile(resampled, 97.5)));
    }

    private static Map<Metric, Estimate> estimates(
            Figures observed, List<Figures> resamples, Function<Figures, Map<Metric, Double>> part) {
        Map<Metric, Estimate> estimates = new EnumMap<>(Metric.class);
        part.apply(observed).forEach((metric, value) -> {
            double[] values = resamples.stream()
                    .mapToDouble(figures -> part.apply(figures).getOrDefault(metric, Double.NaN))
                    .filter(Double::isFinite)
                    .toArray();
            if (Double.isFinite(value) && values.length > 0) {
                estimates.put(metric, interval(value, values));
            }
        });
        return estimates;
    }

    private static Map<Metric, Estimate> unbounded(Map<Metric, Estimate> estimates) {
        estimates.replaceAll((metric, estimate) ->
                new Estimate(estimate.value(), metric == Metric.KAPPA || metric == Metric.MCC ? -1 : 0, 1));
        return estimates;
    }

    private static double rounded(double value) {
        return Math.round(value * 1e4) / 1e4;
    }
}
