package org.auscult.learn.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The training, validation and test sets, which share no patient and no audio. */
public record Split(List<Example> training, List<Example> validation, List<Example> test) {

    /** The training and validation parts together. */
    public List<Example> heard() {
        return Stream.concat(training.stream(), validation.stream()).toList();
    }

    public List<Example> all() {
        return Stream.concat(heard().stream(), test.stream()).toList();
    }

    public Split alsoTrainingOn(List<Example> more) {
        return new Split(
                Stream.concat(training.stream(), distinct(more).stream()).toList(), validation, test);
    }

    /** One copy of identical audio, so that none counts twice. */
    public static List<Example> distinct(List<Example> examples) {
        Map<String, Example> byAudio = new LinkedHashMap<>();
        examples.forEach(example -> byAudio.putIfAbsent(example.fingerprint(), example));
        return List.copyOf(byAudio.values());
    }

    /** Without the recordings that are too poor to interpret. */
    public static List<Example> usable(List<Example> examples) {
        return examples.stream().filter(example -> !example.poor()).toList();
    }
}
