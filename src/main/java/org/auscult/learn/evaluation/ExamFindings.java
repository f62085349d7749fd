package org.auscult.learn.evaluation;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.auscult.learn.data.Classes;
import org.auscult.sound.ChestSite;

/**
 * The findings of a whole exam. Each further site is another chance of a false alarm, so a finding counts if it is clear
 * at one site or fairly clear at two.
 */
public final class ExamFindings {

    private ExamFindings() {}

    /** The mean of the two highest, from each site's highest probability. It has the threshold of a single recording. */
    public static double probability(Collection<Double> bySite) {
        return bySite.stream()
                .sorted(Comparator.reverseOrder())
                .limit(2)
                .collect(Collectors.averagingDouble(one -> one));
    }

    /** One prediction for each person, who has a finding if any of their recordings has it. */
    public static List<Prediction> of(Classes classes, List<Prediction> recordings) {
        return Bootstrap.byPatient(recordings).stream()
                .map(person -> exam(classes, person))
                .toList();
    }

    private static Prediction exam(Classes classes, List<Prediction> person) {
        double[] probabilities = IntStream.range(0, classes.size())
                .mapToDouble(index -> probability(person.stream()
                        .collect(Collectors.toMap(ExamFindings::site, one -> one.probabilities()[index], Math::max))
                        .values()))
                .toArray();
        Set<String> truth =
                person.stream().flatMap(one -> one.example().labels().stream()).collect(Collectors.toSet());
        Prediction first = person.getFirst();
        double[] thresholds = first.thresholds();
        int outcome = thresholds.length > 0
                ? classes.decide(probabilities, thresholds)
                : classes.outcomeOf(person.stream()
                        .flatMap(one -> classes.namesIn(one.outcome()).stream())
                        .collect(Collectors.toSet()));
        return new Prediction(first.example().labelled(truth), probabilities, outcome);
    }

    /** Recordings without a site count as different sites. */
    private static String site(Prediction prediction) {
        ChestSite site = prediction.example().recording().site();
        return site == null ? prediction.example().fingerprint() : site.name();
    }
}
