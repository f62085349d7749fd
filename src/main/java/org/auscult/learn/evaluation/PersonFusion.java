package org.auscult.learn.evaluation;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.auscult.learn.Probabilities;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.output.MetricGroup;
import org.auscult.learn.output.Output;

/** One answer for each person, from those for their recordings. */
final class PersonFusion {
    /** The weights of the PhysioNet Challenge 2022 for a murmur that is absent, present or unknown. */
    private enum Verdict {
        NORMAL(1),
        UNKNOWN(3),
        ABNORMAL(5);

        private final int weight;

        Verdict(int weight) {
            this.weight = weight;
        }
    }

    private PersonFusion() {}

    /** Empty for a kind of output that has no answer for a person. The predictions may include poor recordings. */
    static Optional<Scores> scores(Classes classes, List<Prediction> predictions) {
        Set<MetricGroup> metrics = Output.of(classes).metrics();
        List<Prediction> usable =
                predictions.stream().filter(one -> !one.example().poor()).toList();
        if (metrics.contains(MetricGroup.EXAM)) {
            return Optional.of(Bootstrap.scores(classes, ExamFindings.of(classes, usable)));
        }
        if (metrics.contains(MetricGroup.PERSON_HIGHEST)) {
            Scores scores = Bootstrap.scores(
                    classes,
                    grouped(usable, one -> one.example().patient()).stream()
                            .map(person -> highest(classes, person))
                            .toList());
            return Optional.of(scores.with(
                    Metric.WEIGHTED_ACCURACY,
                    Bootstrap.estimate(predictions, people -> weightedAccuracy(classes, people))));
        }
        return metrics.contains(MetricGroup.PERSON_MEAN)
                ? Optional.of(Bootstrap.scores(classes, of(classes, usable)))
                : Optional.empty();
    }

    /** The mean over sites, so that cough, breath and voice count the same however many. */
    static List<Prediction> of(Classes classes, List<Prediction> predictions) {
        return grouped(
                        predictions,
                        one -> one.example().patient() + "\n" + one.example().labelKey())
                .stream()
                .map(person -> fused(classes, person))
                .toList();
    }

    /** A sound counts if it is heard at any site, in the labels as in the answers. */
    private static Prediction highest(Classes classes, List<Prediction> person) {
        Prediction said = Collections.max(person, Comparator.comparingDouble(one -> abnormality(classes, one)));
        Example truth = person.stream()
                .map(Prediction::example)
                .filter(example -> isAbnormal(classes, example.labels()))
                .findFirst()
                .orElse(said.example());
        return new Prediction(truth, said.probabilities(), said.outcome());
    }

    private static double abnormality(Classes classes, Prediction prediction) {
        return IntStream.range(0, classes.size())
                .filter(index -> classes.meaningOf(classes.names().get(index)).isAbnormal())
                .mapToDouble(index -> prediction.probabilities()[index])
                .sum();
    }

    /** A person is unknown if nothing abnormal was heard and a recording was too poor, or the model doubted or declined it. */
    private static double weightedAccuracy(Classes classes, List<List<Prediction>> people) {
        double right = 0;
        double total = 0;
        for (List<Prediction> person : people) {
            Verdict truth = worst(
                    person,
                    one -> verdict(classes, one.example().poor(), one.example().labels()));
            Verdict said = worst(person, one -> {
                List<String> heard = classes.namesIn(one.outcome());
                boolean doubted = one.quality().isDoubtful() && !isAbnormal(classes, heard);
                return verdict(classes, one.abstained() || doubted, heard);
            });
            right += truth == said ? truth.weight : 0;
            total += truth.weight;
        }
        return right / total;
    }

    private static Verdict worst(List<Prediction> person, Function<Prediction, Verdict> verdict) {
        return Collections.max(person.stream().map(verdict).toList());
    }

    private static Verdict verdict(Classes classes, boolean unknown, Collection<String> names) {
        if (unknown) {
            return Verdict.UNKNOWN;
        }
        return isAbnormal(classes, names) ? Verdict.ABNORMAL : Verdict.NORMAL;
    }

    private static boolean isAbnormal(Classes classes, Collection<String> names) {
        return names.stream().anyMatch(name -> classes.meaningOf(name).isAbnormal());
    }

    private static Prediction fused(Classes classes, List<Prediction> person) {
        double[] mean = Probabilities.mean(
                grouped(person, one -> String.valueOf(one.example().recording().site())).stream()
                        .map(site -> Probabilities.mean(
                                site.stream().map(Prediction::probabilities).toList()))
                        .toList());
        return new Prediction(person.getFirst().example(), mean, classes.decide(mean, new double[0]));
    }

    private static Collection<List<Prediction>> grouped(List<Prediction> all, Function<Prediction, String> key) {
        return all.stream().collect(groupingBy(key, TreeMap::new, toList())).values();
    }
}
