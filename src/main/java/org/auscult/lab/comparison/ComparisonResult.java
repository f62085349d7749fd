package org.auscult.lab.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Side;
import org.auscult.lab.BundleJsonConverter;
import org.auscult.label.Terms;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.evaluation.Baseline;
import org.auscult.learn.evaluation.Estimate;
import org.auscult.learn.evaluation.HeadToHead;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.learn.model.ModelBundle;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/**
 * How two models did on the test patients of a dataset.
 *
 * @param heardByCandidate how many of them were in its training or validation data
 * @param leftOut test recordings that could not be scored
 * @param unheard on the patients held out from both, if there are any; only this decides
 * @param all on every test patient, which flatters a model that was trained on some
 * @param channel the balanced accuracy of {@link Baseline#CHANNEL} on the held-out patients; absent without them, and in
 *     comparisons of earlier releases
 */
public record ComparisonResult(
        Verdict verdict,
        int heardByCandidate,
        int heardByActive,
        List<String> lostClasses,
        List<String> gainedClasses,
        int leftOut,
        @Nullable HeadToHead unheard,
        HeadToHead all,
        @Nullable Double channel) {

    /**
     * Runs both models on the test recordings.
     *
     * @param progress is given the share that is done, and can stop the work by throwing
     * @throws UnusableDataException if no test recording has a class that either knows
     */
    static ComparisonResult of(
            ModelBundle candidate, ModelBundle active, List<Corpus> corpora, DoubleConsumer progress) {
        List<Corpus> test = corpora.stream()
                .map(corpus -> corpus.with(corpus.recordings().stream()
                        .filter(one -> one.side() == Side.TEST)
                        .toList()))
                .toList();
        CommonClasses common = CommonClasses.of(candidate, active);
        return of(
                common,
                TestPredictions.of(candidate, test, common, share -> progress.accept(share / 2)),
                TestPredictions.of(active, test, common, share -> progress.accept(0.5 + share / 2)),
                test.stream().mapToInt(corpus -> corpus.recordings().size()).sum(),
                heldOut -> ChannelGuess.balancedAccuracy(candidate, corpora, common, heldOut));
    }

    static ComparisonResult of(
            CommonClasses common,
            TestPredictions ofCandidate,
            TestPredictions ofActive,
            int recordings,
            Function<Set<LabelledRecording>, @Nullable Double> channel) {
        TestPredictions candidate = ofCandidate.sharedWith(ofActive);
        TestPredictions active = ofActive.sharedWith(ofCandidate);
        List<Prediction> fair = candidate.heldOutFromBoth(active).predictions();
        HeadToHead unheard = fair.isEmpty()
                ? null
                : HeadToHead.of(
                        common.classes(),
                        fair,
                        active.heldOutFromBoth(candidate).predictions());
        return new ComparisonResult(
                Verdict.of(unheard, !common.lost().isEmpty()),
                candidate.trainedOnPatients(),
                active.trainedOnPatients(),
                common.lost(),
                common.gained(),
                recordings - candidate.recordings().size(),
                unheard,
                HeadToHead.of(common.classes(), candidate.predictions(), active.predictions()),
                fair.isEmpty()
                        ? null
                        : channel.apply(candidate.heldOutFromBoth(active).recordings()));
    }

    public boolean overlapsTraining() {
        return heardByCandidate + heardByActive > 0;
    }

    /** Whether it is a cause not to promote the candidate, whatever other comparisons say. */
    boolean isAgainstCandidate() {
        return verdict != Verdict.UNDECIDED && (verdict.needsReason() || isMisleading());
    }

    /** Two models that guess do no worse than each other, and one that tells two recorders apart beats any. */
    public boolean isMisleading() {
        return unheard != null
                && !verdict.needsReason()
                && (!Chance.isClearlyBeatenBy(unheard.candidate()) || tellsOnlyRecorders(unheard));
    }

    private boolean tellsOnlyRecorders(HeadToHead scores) {
        return channel != null && Chance.balancedAccuracy(scores.candidate()).low() <= Baseline.CHANNEL.toBeat(channel);
    }

    private String doubtAbout(HeadToHead scores) {
        return Chance.isClearlyBeatenBy(scores.candidate())
                ? String.format(
                        Locale.ROOT,
                        "The candidate may only tell the recorders apart: its balanced accuracy is %s, and a guess from %s scores %.2f.",
                        Chance.balancedAccuracy(scores.candidate()),
                        Baseline.CHANNEL.description(),
                        channel)
                : "The candidate is " + Chance.doubtAbout(scores.candidate());
    }

    /** The verdict, and the figure that it rests on. */
    public String summary() {
        if (unheard == null || verdict == Verdict.UNDECIDED) {
            return verdict.sentence();
        }
        Estimate gain = unheard.gain();
        String sentence = isMisleading() ? doubtAbout(unheard) : verdict.sentence();
        return String.format(
                Locale.ROOT,
                "%s Its balanced accuracy differs from the active model's by %+.3f (95%% interval %+.3f to %+.3f) in %d patients whom neither has heard.",
                sentence,
                gain.value(),
                gain.low(),
                gain.high(),
                unheard.candidate().patients());
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        warnOfHeard(warnings, "The candidate", heardByCandidate);
        warnOfHeard(warnings, "The active model", heardByActive);
        warnOfLacking(warnings, "The candidate", lostClasses);
        warnOfLacking(warnings, "The active model", gainedClasses);
        if (leftOut > 0) {
            warnings.add("Test recordings left out: " + leftOut + ". They have no class that either model knows, are"
                    + " marked as poor, are silent, or are copies.");
        }
        return warnings;
    }

    private void warnOfHeard(List<String> warnings, String model, int heard) {
        if (heard > 0) {
            warnings.add(model + " was trained on " + heard + " of the "
                    + all.candidate().patients() + " test patients. They are left out of the verdict.");
        }
    }

    private static void warnOfLacking(List<String> warnings, String model, List<String> classes) {
        if (!classes.isEmpty()) {
            warnings.add(
                    model + " cannot name " + classes.stream().map(Terms::slug).collect(Collectors.joining(", "))
                            + ". Where that is the answer it counts as wrong, unless it was trained to merge that class with another.");
        }
    }

    @Immutable
    public static class Converter extends BundleJsonConverter<ComparisonResult> {}
}
