package org.auscult.lab.comparison;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.label.ClassMapping;
import org.auscult.label.Meaning;
import org.auscult.learn.data.Classes;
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
    private final ClassMapping mapping;
    private final Classes classes;

    CommonClasses(Classes candidate, Classes active, Map<String, String> renamed) {
        this.candidate = candidate;
        this.active = active;
        Map<String, Meaning> known = new LinkedHashMap<>(active.meanings());
        candidate.meanings().forEach(known::putIfAbsent);
        this.mapping = new ClassMapping(known, renamed);
        Map<String, Meaning> meanings = new TreeMap<>();
        known.forEach((name, meaning) -> meanings.putIfAbsent(mapping.classOf(name), meaning));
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
                Stream.concat(diagnoses.stream(), mapping.renamed().keySet().stream())
                        .distinct()
                        .collect(Collectors.toMap(name -> name, mapping::classOf)),
                List.of());
    }

    Prediction translate(Classes own, Prediction prediction) {
        double[] probabilities = new double[classes.size()];
        for (int index = 0; index < own.size(); index++) {
            int place = classes.names().indexOf(mapping.classOf(own.names().get(index)));
            double said = prediction.probabilities()[index];
            probabilities[place] = Output.of(classes).merged(probabilities[place], said);
        }
        int outcome = classes.outcomeOf(
                own.namesIn(prediction.outcome()).stream().map(mapping::classOf).collect(Collectors.toSet()));
        return new Prediction(
                prediction.example(), probabilities, outcome, prediction.quality(), prediction.marks(), new double[0]);
    }

    private List<String> lacking(Classes one, Classes other) {
        var unmerged = new ClassMapping(mapping.known(), Map.of());
        List<String> known = one.names().stream().map(unmerged::classOf).toList();
        return Stream.concat(
                        other.names().stream().filter(name -> !known.contains(unmerged.classOf(name))),
                        Stream.of(other.target())
                                .filter(target -> target.marksSegments() && target != one.target())
                                .map(target -> target == Target.SEGMENTS ? BEATS : BREATHS))
                .toList();
    }
}
