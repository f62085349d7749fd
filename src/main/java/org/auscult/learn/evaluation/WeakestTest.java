package org.auscult.learn.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.auscult.learn.data.Classes;

/** One short sentence for a physician on how a model did where it did worst. */
public final class WeakestTest {

    /** A smaller test says little, whichever way it comes out. */
    private static final int FEWEST_PATIENTS = 10;

    private WeakestTest() {}

    /** Quotes the test with the lowest AUROC, by its name. It counts recordings, since some sources name no patients. */
    public static Optional<String> of(Classes classes, Map<String, Scores> tests) {
        boolean anyLarge = tests.values().stream().anyMatch(scores -> scores.patients() >= FEWEST_PATIENTS);
        return tests.entrySet().stream()
                .filter(test -> !anyLarge || test.getValue().patients() >= FEWEST_PATIENTS)
                .filter(test -> test.getValue().overall().containsKey(Metric.AUROC))
                .min(Comparator.comparingDouble(
                        test -> requireNonNull(test.getValue().overall().get(Metric.AUROC))
                                .value()))
                .map(test -> "In its " + (tests.size() > 1 ? "weakest" : "only") + " test (" + test.getKey() + ", "
                        + test.getValue().recordings() + " recordings) it " + outcome(classes, test.getValue()) + ".");
    }

    private static String outcome(Classes classes, Scores scores) {
        Confusion confusion = new Confusion(scores.confusion());
        int normal = classes.normal().orElse(-1);
        if (normal < 0 || confusion.actual(normal) == 0 || Trust.choosesAmongMany(classes)) {
            return "named the right class for " + percent(confusion.balancedAccuracy())
                    + " of the recordings, averaged over the classes";
        }
        double missed = 0;
        double abnormal = 0;
        for (int truth = 0; truth < scores.confusion().length; truth++) {
            missed += truth == normal ? 0 : scores.confusion()[truth][normal];
            abnormal += truth == normal ? 0 : confusion.actual(truth);
        }
        return "flagged " + percent(1 - missed / abnormal) + " of the abnormal recordings and "
                + percent(1 - confusion.recall(normal)) + " of the normal ones";
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
