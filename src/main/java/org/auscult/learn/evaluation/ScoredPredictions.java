package org.auscult.learn.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.learn.data.Classes;

/** Predicted probabilities with their true labels. A figure and its plot both come from here, so they cannot differ. */
record ScoredPredictions(List<Scored> all) {

    private static final int BINS = 10;

    record Scored(double probability, boolean truth, double weight) {}

    static ScoredPredictions ofClass(Classes classes, int index, List<Prediction> predictions) {
        String name = classes.names().get(index);
        return new ScoredPredictions(predictions.stream()
                .map(one -> new Scored(
                        one.probabilities()[index], one.example().labels().contains(name), 1))
                .toList());
    }

    /** Classes weigh the same, since that is what their probabilities assume. */
    static ScoredPredictions ofLikeliest(Classes classes, List<Prediction> predictions) {
        Confusion confusion = Confusion.of(classes, predictions);
        return new ScoredPredictions(predictions.stream()
                .map(one -> {
                    int truth = classes.outcomeOf(one.example().labels());
                    return new Scored(
                            one.probabilities()[one.outcome()], truth == one.outcome(), 1 / confusion.actual(truth));
                })
                .toList());
    }

    /** The area under the curve, in which ties count half. NaN unless some were true and others were not. */
    double auroc() {
        List<Curves.Cutoff> roc = roc();
        double area = all.isEmpty() ? Double.NaN : 0;
        for (int i = 1; i < roc.size(); i++) {
            area += (roc.get(i).falsePositiveRate() - roc.get(i - 1).falsePositiveRate())
                    * (roc.get(i).sensitivity() + roc.get(i - 1).sensitivity())
                    / 2;
        }
        return area;
    }

    List<Curves.Cutoff> roc() {
        List<Scored> ranked = all.stream()
                .sorted(Comparator.comparingDouble(Scored::probability).reversed())
                .toList();
        double positives = (double) all.stream().filter(Scored::truth).count();
        List<Curves.Cutoff> roc = new ArrayList<>(List.of(new Curves.Cutoff(0, 0)));
        int found = 0;
        for (int taken = 1; taken <= ranked.size(); taken++) {
            Scored scored = ranked.get(taken - 1);
            found += scored.truth ? 1 : 0;
            if (taken == ranked.size() || ranked.get(taken).probability < scored.probability) {
                roc.add(new Curves.Cutoff((taken - found) / (ranked.size() - positives), found / positives));
            }
        }
        return roc;
    }

    double calibrationError() {
        return binned().mapToDouble(bin -> Math.abs(bin.stated() - bin.observed()) * bin.weight())
                        .sum()
                / weight();
    }

    List<Curves.Bin> bins() {
        return binned().map(bin -> new Curves.Bin(bin.stated(), bin.observed(), bin.all.size()))
                .toList();
    }

    private Stream<ScoredPredictions> binned() {
        return all.stream()
                .collect(Collectors.groupingBy(
                        scored -> Math.min(BINS - 1, (int) (scored.probability * BINS)),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(ScoredPredictions::new);
    }

    private double stated() {
        return all.stream()
                        .mapToDouble(scored -> scored.weight * scored.probability)
                        .sum()
                / weight();
    }

    private double observed() {
        return all.stream().filter(Scored::truth).mapToDouble(Scored::weight).sum() / weight();
    }

    private double weight() {
        return all.stream().mapToDouble(Scored::weight).sum();
    }
}
