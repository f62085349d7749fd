package org.auscult.corpus.layout;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.stream.Stream;

/** The columns of a label table, each with the headers that it has unless the user names another, in order of preference. */
public enum Column {
    FILE("file filename fname audio recording path", "file audio recording wav", "name path file"),
    PATIENT("patient subject participant mrn", "patient subject participant", "id number no"),
    LABEL("label diagnosis class disease condition", "label diagnosis class disease", "name label"),
    SITE("site location position", "chest auscultation recording", "site location position"),
    DEVICE("device stethoscope recording-device"),
    AGE("age age-years age-in-years patient-age"),
    SEX("sex gender patient-sex"),
    SPLIT("split"),
    FINDINGS("findings finding lung-sounds breath-sounds"),
    TIMED_FINDINGS("timed-findings"),
    POOR_QUALITY("poor-quality"),
    TIMED_SEGMENTS("timed-segments"),
    SYSTOLIC_TIMING("systolic-murmur-timing"),
    DIASTOLIC_TIMING("diastolic-murmur-timing"),
    MURMUR_GRADE("murmur-grade"),
    /** Named to keep a header from being read as one of the others. */
    IGNORE("ignore");

    private final String headers;

    Column(String names) {
        headers = names.replace(' ', '|');
    }

    /** Also takes each noun with each suffix, as in {@code Patient number} and {@code PatientNumber}. */
    Column(String names, String nouns, String suffixes) {
        Stream<String> compounds = words(nouns)
                .flatMap(noun -> words(suffixes).map(suffix -> noun + "-" + suffix))
                .flatMap(name -> Stream.of(name, name.replace("-", "")));
        headers = Stream.concat(words(names), compounds).distinct().collect(joining("|"));
    }

    /** Slugs between bars, as {@link org.auscult.corpus.text.Header#indexOf} takes them. */
    String headers() {
        return headers;
    }

    private static Stream<String> words(String text) {
        return Arrays.stream(text.split(" "));
    }
}
