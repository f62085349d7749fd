package org.auscult.learn.evaluation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.jspecify.annotations.Nullable;

/** Gathers predictions, from one model or from one for each fold, and reports on them together. */
public final class Evaluation {

    private final Classes classes;
    private final List<Prediction> usable = new ArrayList<>();
    private final List<Prediction> poor = new ArrayList<>();
    private final Map<Baseline, List<Prediction>> guesses = new EnumMap<>(Baseline.class);

    public Evaluation(Classes classes) {
        this.classes = classes;
    }

    /**
     * Adds one model's predictions.
     *
     * @param guesser learned from the patients that the predicting model was trained on */
    public void add(List<Prediction> predictions, NoAudioBaselines guesser) {
        for (Prediction prediction : predictions) {
            if (prediction.example().poor()) {
                poor.add(prediction);
                continue;
            }
            usable.add(prediction);
            for (Baseline baseline : guesser.counts().keySet()) {
                guesses.computeIfAbsent(baseline, key -> new ArrayList<>())
                        .add(guesser.guess(baseline, classes, prediction.example()));
            }
        }
    }

    public Report report(String protocol) {
        List<Prediction> answered =
                usable.stream().filter(one -> !one.abstained()).toList();
        int abstainedOnPoor = (int) poor.stream().filter(Prediction::abstained).count();
        return new Report(
                protocol,
                comparison(example -> true, null),
                each(Example::source, part -> comparison(part, byPerson(part))),
                each(example -> example.recording().device(), part -> scores(usable, part)),
                byPerson(example -> true),
                answered.isEmpty() ? null : Bootstrap.scores(classes, answered),
                new Report.Abstentions(usable.size(), usable.size() - answered.size(), poor.size(), abstainedOnPoor),
                byAge(),
                QualityCounts.byLabel(classes, withPoor(example -> true)));
    }

    private Map<AgeGroup, Scores> byAge() {
        Map<AgeGroup, Scores> scores = new EnumMap<>(AgeGroup.class);
        usable.stream()
                .filter(one -> one.example().recording().subject().age() != null)
                .collect(groupingBy(one -> AgeGroup.at(
                        requireNonNull(one.example().recording().subject().age()))))
                .forEach((group, own) -> scores.put(group, Bootstrap.scores(classes, own)));
        return scores;
    }

    private List<Prediction> withPoor(Predicate<Example> part) {
        return Stream.concat(usable.stream(), poor.stream())
                .filter(one -> part.test(one.example()))
                .toList();
    }

    private @Nullable Scores byPerson(Predicate<Example> part) {
        return PersonFusion.scores(classes, withPoor(part.and(Example::isOfPatient)))
                .orElse(null);
    }

    private Report.Comparison comparison(Predicate<Example> part, @Nullable Scores byPerson) {
        Map<Baseline, Scores> baselines = new EnumMap<>(Baseline.class);
        guesses.forEach((baseline, predictions) -> baselines.put(baseline, scores(predictions, part)));
        List<Prediction> own =
                usable.stream().filter(one -> part.test(one.example())).toList();
        List<Prediction> byAge = guesses.getOrDefault(Baseline.AGE, List.of()).stream()
                .filter(one -> part.test(one.example()))
                .toList();
        Scores ageByPerson =
                byPerson == null ? null : PersonFusion.scores(classes, byAge).orElse(null);
        Scores scores = Bootstrap.scores(classes, own).withCurves(classes, own);
        return new Report.Comparison(
                SprSoundScore.addedTo(scores, classes, withPoor(part.and(Example::isOfPatient))),
                baselines,
                byPerson,
                ageByPerson,
                GroupScores.of(classes, own),
                GroupScores.of(classes, byAge));
    }

    private Scores scores(List<Prediction> predictions, Predicate<Example> part) {
        return Bootstrap.scores(
                classes,
                predictions.stream().filter(one -> part.test(one.example())).toList());
    }

    /** Nothing if all examples share the one key, since that part would repeat the whole. */
    private <T> Map<String, T> each(Function<Example, String> key, Function<Predicate<Example>, T> score) {
        List<String> keys =
                usable.stream().map(Prediction::example).map(key).distinct().toList();
        Map<String, T> parts = new TreeMap<>();
        if (keys.size() > 1) {
            keys.forEach(one ->
                    parts.put(one, score.apply(example -> key.apply(example).equals(one))));
        }
        return parts;
    }
}
