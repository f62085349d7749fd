package org.auscult.learn.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.auscult.learn.data.Classes;

/** One short sentence for a physician on how a model did, in counts of ten. */
public final class TestSentence {
    /** A smaller test says little, whichever way it comes out. */
    private static final int FEWEST_PATIENTS = 10;

    private TestSentence() {}

    /** Quotes the test with the lowest AUROC, by its name. It counts recordings, since some sources name no patients. */
    public static Optional<String> ofWeakest(Classes classes, Map<String, Scores> tests) {
        boolean anyLarge = tests.values().stream().anyMatch(TestSentence::isLarge);
        return tests.entrySet().stream()
                .filter(test -> (!anyLarge || isLarge(test.getValue())) && hasAuroc(test.getValue()))
                .min(Comparator.comparingDouble(test -> auroc(test.getValue())))
                .map(test -> "In its " + (tests.size() > 1 ? "weakest" : "only") + " test (" + test.getKey() + ", "
                        + test.getValue().recordings() + " recordings) it " + outcome(classes, test.getValue()) + ".");
    }

    /** For each age group, its weakest test or that it had none. Empty if no test knows its patients' ages. */
    public static Map<AgeGroup, String> byAge(Classes classes, List<Report> tests) {
        Map<AgeGroup, String> sentences = new EnumMap<>(AgeGroup.class);
        if (tests.stream().allMatch(test -> test.byAge().isEmpty())) {
            return sentences;
        }
        for (AgeGroup group : AgeGroup.values()) {
            sentences.put(
                    group,
                    tests.stream()
                            .flatMap(test -> Stream.ofNullable(test.byAge().get(group)))
                            .filter(scores -> isLarge(scores) && hasAuroc(scores))
                            .min(Comparator.comparingDouble(TestSentence::auroc))
                            .map(scores -> "In a test on " + scores.recordings() + " recordings of " + group.plural()
                                    + " it " + outcome(classes, scores) + "." + elsewhere(classes, scores, tests))
                            .orElse("It has not been tested on enough " + group.plural() + "."));
        }
        return sentences;
    }

    private static boolean isLarge(Scores scores) {
        return scores.patients() >= FEWEST_PATIENTS;
    }

    private static boolean hasAuroc(Scores scores) {
        return scores.overall().containsKey(Metric.AUROC);
    }

    private static double auroc(Scores scores) {
        return requireNonNull(scores.overall().get(Metric.AUROC)).value();
    }

    private static String outcome(Classes classes, Scores scores) {
        Confusion confusion = new Confusion(scores.confusion());
        int normal = classes.normal().orElse(-1);
        if (normal < 0 || confusion.actual(normal) == 0 || Trust.choosesAmongMany(classes)) {
            return "named the right class for " + inTen(confusion.balancedAccuracy())
                    + " recordings, averaged over the classes";
        }
        double missed = 0;
        double abnormal = 0;
        for (int truth = 0; truth < scores.confusion().length; truth++) {
            missed += truth == normal ? 0 : scores.confusion()[truth][normal];
            abnormal += truth == normal ? 0 : confusion.actual(truth);
        }
        return "flagged " + inTen(1 - missed / abnormal) + " abnormal recordings and "
                + inTen(1 - confusion.recall(normal)) + " normal ones";
    }

    /** False alarms differ more between clinics than within one, so a new clinic must expect those of the worst source. */
    private static String elsewhere(Classes classes, Scores quoted, List<Report> tests) {
        if (classes.normal().isEmpty() || Trust.choosesAmongMany(classes)) {
            return "";
        }
        ToDoubleFunction<Scores> falseAlarms = scores ->
                1 - new Confusion(scores.confusion()).recall(classes.normal().getAsInt());
        double most = tests.stream()
                .flatMap(test -> test.bySource().values().stream())
                .map(Report.Comparison::model)
                .filter(TestSentence::isLarge)
                .mapToDouble(falseAlarms)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return Math.round(10 * most) > Math.round(10 * falseAlarms.applyAsDouble(quoted))
                ? " At another clinic it may flag " + inTen(most) + " normal ones."
                : "";
    }

    /** Never none or all, which would claim a certainty that no test gives. */
    private static String inTen(double share) {
        long count = Math.round(10 * share);
        if (count == 0) {
            return "under 1 in 10";
        }
        return count == 10 ? "over 9 in 10" : count + " in 10";
    }
}
