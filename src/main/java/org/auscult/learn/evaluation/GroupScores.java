package org.auscult.learn.evaluation;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.auscult.base.Slugs;
import org.auscult.label.DiseaseGroup;
import org.auscult.label.Meaning;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.learn.data.Target;
import org.jspecify.annotations.Nullable;

/** Scores a model of lung diseases by the {@link DiseaseGroup}s that an exam shows, with one answer for each person. */
final class GroupScores {
    private static final Classes GROUPS = new Classes(
            Target.DIAGNOSIS,
            Arrays.stream(DiseaseGroup.values()).map(Slugs::of).toList(),
            Arrays.stream(DiseaseGroup.values())
                    .map(Slugs::of)
                    .collect(toMap(name -> name, name -> Meaning.inferred(name, Meaning.Kind.DIAGNOSIS))));

    private GroupScores() {}

    /** Null unless the patients are of two groups or more. Those of no group are left out. */
    static @Nullable Scores of(Classes classes, List<Prediction> predictions) {
        List<Prediction> grouped = classes.target() != Target.DIAGNOSIS
                ? List.of()
                : predictions.stream()
                        .flatMap(one -> grouped(classes, one).stream())
                        .toList();
        return grouped.stream().map(one -> one.example().labels()).distinct().count() < 2
                ? null
                : Bootstrap.scores(GROUPS, PersonFusion.of(GROUPS, grouped));
    }

    private static Optional<Prediction> grouped(Classes classes, Prediction prediction) {
        Example example = prediction.example();
        double[] probabilities =
                DiseaseGroup.probabilities(classes.byName(prediction.probabilities()), classes.meanings())
                        .values()
                        .stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
        return DiseaseGroup.of(classes.meaningOf(example.labelKey()))
                .filter(group -> probabilities.length > 0)
                .map(group -> new Prediction(
                        example.labelled(Set.of(Slugs.of(group))),
                        probabilities,
                        GROUPS.decide(probabilities, new double[0])));
    }
}
