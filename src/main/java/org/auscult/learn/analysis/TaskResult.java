package org.auscult.learn.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.auscult.corpus.Murmur;
import org.auscult.learn.data.Meaning;
import org.auscult.learn.evaluation.AgeGroup;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.evaluation.Trust;
import org.auscult.learn.model.Task;
import org.jspecify.annotations.Nullable;

/**
 * One model's result for one recording.
 *
 * @param model the id of the bundle that gave it
 * @param reason why the model abstained, in words for a physician
 * @param doubt the model's own reason for caution about a result that it gave
 * @param trust how far to trust the model, from its card
 * @param probabilities by class; present even when the model abstains
 * @param members each network's own probabilities
 * @param present for a model of findings, those whose probability passes the bundle's threshold
 * @param events for a model of findings, where they were heard; for a model of heartbeats, where the murmur lies
 * @param meanings by class; absent in results of the first release
 * @param reliability absent in results of the first release
 * @param murmurTiming where in systole the murmur lies, if the model is sure enough
 * @param weakestTest one sentence on how it did where it did worst, among patients of this age group once the age is
 *     known; absent in results of the first release
 * @param testsByAge that sentence for each age group; absent if its tests knew no ages
 */
public record TaskResult(
        String model,
        boolean abstained,
        @Nullable String reason,
        @Nullable String doubt,
        String trust,
        Map<String, Double> probabilities,
        Map<String, Map<String, Double>> members,
        @Nullable List<String> present,
        @Nullable List<SoundEvent> events,
        Focus focus,
        @Nullable Map<String, Meaning> meanings,
        @Nullable Reliability reliability,
        Murmur.@Nullable Timing murmurTiming,
        @Nullable String weakestTest,
        @Nullable Map<AgeGroup, String> testsByAge) {

    /** Without the diseases that a patient of this age cannot have, and with the test of patients like them. */
    public TaskResult atAge(double years) {
        UnaryOperator<Map<String, Double>> possible = all -> present == null ? AgeLimits.applyTo(all, years) : all;
        Map<String, Map<String, Double>> limited = new LinkedHashMap<>(members);
        limited.replaceAll((name, own) -> possible.apply(own));
        return new TaskResult(
                model,
                abstained,
                reason,
                doubt,
                trust,
                possible.apply(probabilities),
                limited,
                present,
                events,
                focus,
                meanings,
                reliability,
                murmurTiming,
                testsByAge == null ? weakestTest : testsByAge.get(AgeGroup.at(years)),
                testsByAge);
    }

    public Meaning meaningOf(String className, Task task) {
        Meaning stored = meanings == null ? null : meanings.get(className);
        return stored != null ? stored : task.meaningInFormat1(className);
    }

    /** Whether the model has not been shown to beat guessing. */
    public boolean unreliable() {
        return reliability != null ? reliability.isUnreliable() : Trust.warns(trust);
    }
}
