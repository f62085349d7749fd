package org.auscult.lab.comparison;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Meaning;
import org.auscult.learn.data.Selection;
import org.auscult.learn.data.Target;
import org.auscult.learn.evaluation.Prediction;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.output.Output;

/**
 * One list of classes in which two models can be scored: all that either knows. A model is wrong where it lacks the
 * class, as it would be in the clinic. Classes that either merged in training are merged for both, and every word for
 * "nothing wrong" means the same.
 */
final class CommonClasses {

    /** Stands beside the classes in what only one of the models can say. */
    private static final String BEATS = "heartbeats-and-rate";

    private static final String BREATHS = "breaths-and-rate";

    private final Classes candidate;
    private final Classes active;
    private final Map<String, String> renamed;
    private final Classes classes;

    CommonClasses(Classes candidate, Classes active, Map<String, String> renamed) {
        this.candidate = candidate;
        this.active = active;
        this.renamed = renamed;
        Map<String, Meaning> meanings = new TreeMap<>();
        for (Classes own : List.of(active, candidate)) {
            own.names().forEach(name -> meanings.putIfAbsent(nameOf(name), own.meaningOf(name)));
        }
        this.classes = new Classes(
                (active.target().marksSegments() ? active : candidate).target(),
                List.copyOf(meanings.keySet()),
                meanings);
    }

    static CommonClasses of(ModelBundle candidate, ModelBundle active) {
        Map<String, String> renamed =
                new HashMap<>(candidate.card().data().selection().renamed());
        renamed.putAll(active.card().data().selection().renamed());
        return new CommonClasses(
                candidate.model().design().classes(), active.model().design().classes(), renamed);
    }

    Classes classes() {
        return classes;
    }

    /** What only the active model can say. */
    List<String> lost() {
        return lacking(candidate, active);
    }

    /** What only the candidate can say. */
    List<String> gained() {
        return lacking(active, candidate);
    }

    /** Reads a dataset that has these diagnoses, and leaves out the classes that neither model knows. */
    Selection selection(Collection<String> diagnoses) {
        return new Selection(
                classes.target(),
                classes.names(),
                Stream.concat(diagnoses.stream(), renamed.keySet().stream())
                        .distinct()
                        .collect(Collectors.toMap(name -> name, this::nameOf)),
                List.of());
    }

    Prediction translate(Classes own, Prediction prediction) {
        double[] probabilities = new double[classes.size()];
        for (int index = 0; index < own.size(); index++) {
            int place = classes.names().indexOf(nameOf(own.names().get(index)));
            double said = prediction.probabilities()[index];
            probabilities[place] = Output.of(classes).merged(probabilities[place], said);
        }
        int outcome = classes.outcomeOf(
                own.namesIn(prediction.outcome()).stream().map(this::nameOf).collect(Collectors.toSet()));
        return new Prediction(
                prediction.example(),
                probabilities,
                outcome,
                prediction.quality(),
                prediction.events(),
                prediction.marks(),
                new double[0]);
    }

    private String nameOf(String name) {
        return unified(renamed.getOrDefault(name, name));
    }

    private String unified(String name) {
        return isNormal(name) ? bothLists().filter(this::isNormal).findFirst().orElse(name) : name;
    }

    /** A name that neither model has is a dataset's. */
    private boolean isNormal(String name) {
        return Stream.of(active, candidate)
                .filter(own -> own.names().contains(name))
                .map(own -> own.meaningOf(name))
                .findFirst()
                .orElseGet(() -> Meaning.inferred(name, Meaning.Kind.DIAGNOSIS))
                .isNormal();
    }

    private List<String> lacking(Classes one, Classes other) {
        List<String> known = one.names().stream().map(this::unified).toList();
        return Stream.concat(
                        other.names().stream().filter(name -> !known.contains(unified(name))),
                        Stream.of(other.target())
                                .filter(target -> target.marksSegments() && target != one.target())
                                .map(target -> target == Target.SEGMENTS ? BEATS : BREATHS))
                .toList();
    }

    private Stream<String> bothLists() {
        return Stream.concat(active.names().stream(), candidate.names().stream());
    }
}
