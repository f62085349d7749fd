package org.auscult.learn.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.learn.data.Classes;

/** Probabilities beside what was true. A figure and its plot both come from here, so they cannot differ. */
record ScoredPredictions(List<Claim> all) {

    private static final int BINS = 10;

    record Claim(double probability, boolean held, double weight) {}

    static ScoredPredictions ofClass(Classes classes, int index, List<Prediction> predictions) {
        String name = classes.names().get(index);
        return new ScoredPredictions(predictions.stream()
                .map(one -> new Claim(
                        one.probabilities()[index], one.example().labels().contains(name), 1))
                .toList());
    }

    /** Classes weigh the same, since that is what their probabilities assume. */
    static ScoredPredictions ofLikeliest(Classes classes, List<Prediction> predictions) {
        Confusion confusion = Confusion.of(classes, predictions);
        return new ScoredPredictions(predictions.stream()
                .map(one -> {
                    int truth = classes.outcomeOf(one.example().labels());
                    return new Claim(
                            one.probabilities()[one.outcome()], truth == one.outcome(), 1 / confusion.actual(truth));
                })
                .toList());
    }

    /** The area under the curve, in which ties count half. NaN unless some claims held and others did not. */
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
        List<Claim> ranked = all.stream()
                .sorted(Comparator.comparingDouble(Claim::probability).reversed())
                .toList();
        double positives = (double) all.stream().filter(Claim::held).count();
        List<Curves.Cutoff> roc = new ArrayList<>(List.of(new Curves.Cutoff(0, 0)));
        int found = 0;
        for (int taken = 1; taken <= ranked.size(); taken++) {
            Claim claim = ranked.get(taken - 1);
            found += claim.held ? 1 : 0;
            if (taken == ranked.size() || ranked.get(taken).probability < claim.probability) {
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
                        claim -> Math.min(BINS - 1, (int) (claim.probability * BINS)),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(ScoredPredictions::new);
    }

    private double stated() {
        return all.stream()
                        .mapToDouble(claim -> claim.weight * claim.probability)
                        .sum()
                / weight();
    }

    private double observed() {
        return all.stream().filter(Claim::held).mapToDouble(Claim::weight).sum() / weight();
    }

    private double weight() {
        return all.stream().mapToDouble(Claim::weight).sum();
    }
}
