package org.auscult.learn.evaluation;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import org.auscult.learn.Probabilities;
import org.auscult.learn.data.Classes;

/** One answer for each person: the mean over sites, so that cough, breath and voice count the same however many. */
final class PersonFusion {

    private PersonFusion() {}

    static List<Prediction> of(Classes classes, List<Prediction> predictions) {
        return grouped(
                        predictions,
                        one -> one.example().patient() + "\n" + one.example().labelKey())
                .stream()
                .map(person -> fused(classes, person))
                .toList();
    }

    private static Prediction fused(Classes classes, List<Prediction> person) {
        double[] mean = Probabilities.mean(
                grouped(person, one -> String.valueOf(one.example().recording().site())).stream()
                        .map(site -> Probabilities.mean(
                                site.stream().map(Prediction::probabilities).toList()))
                        .toList());
        return new Prediction(person.getFirst().example(), mean, classes.decide(mean, new double[0]), false, List.of());
    }

    private static Collection<List<Prediction>> grouped(List<Prediction> all, Function<Prediction, String> key) {
        return all.stream().collect(groupingBy(key, TreeMap::new, toList())).values();
    }
}
