package org.auscult.lab.retraining;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.auscult.base.RefusedException;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Side;
import org.auscult.lab.comparison.Verdict;
import org.auscult.label.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Whether a dataset version can improve the active model. Only patients whom that model has not heard count.
 *
 * @param improvement the best that these patients allow; absent if they allow none
 * @param testPatients those on whom the two models will be compared
 * @param moreToCompare how many more patients, of any class, a verdict needs
 * @param lostClasses those that the model knows and the version lacks, and that fine-tuning would take from it
 */
public record Readiness(
        @Nullable Improvement improvement,
        boolean canRecalibrate,
        List<ClassCount> classes,
        int testPatients,
        int moreToCompare,
        List<String> lostClasses) {

    /** Eight to learn from, and two to validate. */
    private static final int TO_FINE_TUNE = 10;

    private static final int TO_RECALIBRATE = 3;

    /**
     * The patients of one class.
     *
     * @param moreToFineTune how many more are needed, with those who would go to the test
     */
    public record ClassCount(String name, int training, int test, int moreToFineTune) {}

    /** @param testShare of the patients who are added, the share that goes to the test */
    static Readiness of(ModelClasses model, List<LabelledRecording> heldOut, double testShare) {
        List<LabelledRecording> usable = heldOut.stream()
                .filter(one -> !model.of(one.labels()).isEmpty())
                .toList();
        Set<String> present = new TreeSet<>();
        usable.forEach(one -> present.addAll(model.of(one.labels())));
        // With findings, or with fewer than two classes, nothing can be learned without the missing ones.
        Set<String> needed = new TreeSet<>(present);
        if (model.areFindings() || present.size() < 2) {
            needed.addAll(model.names());
        }
        List<ClassCount> counts = needed.stream()
                .map(name -> count(
                        name,
                        usable.stream()
                                .filter(one -> model.of(one.labels()).contains(name))
                                .toList(),
                        testShare))
                .toList();
        int tested = patientsOn(Side.TEST, usable);
        long calibratable = counts.stream()
                .filter(count -> model.names().contains(count.name()) && count.training() >= TO_RECALIBRATE)
                .count();
        boolean canRecalibrate = tested > 0
                && calibratable >= (model.areFindings() ? model.names().size() : 2);
        boolean canFineTune = tested > 0 && counts.stream().allMatch(count -> count.moreToFineTune() == 0);
        return new Readiness(
                canFineTune ? Improvement.FINE_TUNE : canRecalibrate ? Improvement.RECALIBRATE : null,
                canRecalibrate,
                counts,
                tested,
                more(Verdict.FEWEST_PATIENTS - tested, testShare),
                model.names().stream().filter(name -> !needed.contains(name)).toList());
    }

    private static ClassCount count(String name, List<LabelledRecording> recordings, double testShare) {
        int training = patientsOn(Side.TRAIN, recordings);
        return new ClassCount(
                name, training, patientsOn(Side.TEST, recordings), more(TO_FINE_TUNE - training, 1 - testShare));
    }

    private static int patientsOn(Side side, List<LabelledRecording> recordings) {
        return (int) recordings.stream()
                .filter(one -> one.side() == side)
                .map(one -> one.subject().id())
                .distinct()
                .count();
    }

    /** Only a share of the added patients lands on the side that is short. */
    private static int more(int missing, double share) {
        return (int) Math.ceil(Math.max(0, missing) / share - 1e-9);
    }

    void require(Improvement wanted) {
        if (wanted == Improvement.FINE_TUNE ? improvement != wanted : !canRecalibrate) {
            throw RefusedException.invalid(summary());
        }
    }

    /** What can be done, and what is missing. */
    public String summary() {
        if (improvement == Improvement.FINE_TUNE) {
            return "There are enough patients for the active model to learn from.";
        }
        String missing = classes.stream()
                .filter(count -> count.moreToFineTune() > 0)
                .map(count -> count.moreToFineTune() + " more for \"" + Terms.slug(count.name()) + "\"")
                .collect(Collectors.joining(", "));
        if (missing.isEmpty()) {
            return "The active model has already heard all of the test patients, so nothing could show an improvement. Add new patients.";
        }
        return "There are too few new patients for the active model to learn from. It takes " + missing + ". "
                + (canRecalibrate
                        ? "Until then, it can have its thresholds adjusted to these patients."
                        : "Adjusting only its thresholds takes " + TO_RECALIBRATE
                                + " of each class to learn from, and one to test on.");
    }
}
