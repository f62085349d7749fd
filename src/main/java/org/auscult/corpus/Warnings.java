package org.auscult.corpus;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects warnings so that a fault shared by many files is told once, with a few examples. */
public final class Warnings {

    private static final int EXAMPLES = 3;

    private final Map<String, Set<String>> cases = new LinkedHashMap<>();

    public void add(String sentence) {
        cases.putIfAbsent(sentence, new LinkedHashSet<>());
    }

    /** Adds a case to a heading such as "Recordings without a label". */
    public void add(String heading, String example) {
        cases.computeIfAbsent(heading, unused -> new LinkedHashSet<>()).add(example);
    }

    public List<String> toList() {
        return cases.entrySet().stream()
                .map(warning -> describe(warning.getKey(), warning.getValue()))
                .toList();
    }

    /** Keeps the heading and the count. */
    public static String withoutExamples(String warning) {
        return warning.replaceFirst("(?s)( \\(\\d+\\)): .*", "$1.");
    }

    private static String describe(String heading, Set<String> examples) {
        if (examples.isEmpty()) {
            return heading;
        }
        String shown = examples.stream().limit(EXAMPLES).collect(joining("; "));
        String rest = examples.size() > EXAMPLES ? "; and " + (examples.size() - EXAMPLES) + " more" : "";
        return heading + " (" + examples.size() + "): " + shown + rest + ".";
    }
}
