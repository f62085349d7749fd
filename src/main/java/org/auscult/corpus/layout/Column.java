package org.auscult.corpus.layout;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The columns of a label table, each with the headers that it may have, in order of preference. */
enum Column {
    FILE(
            "file filename file-name audio audio-file recording path fname wav record clip recording-id relative-path",
            "file audio audio-file recording recording-file rec record wav wav-file sound sound-file clip",
            "name path file filename filepath"),
    PATIENT(
            "patient patient-id patientid subject subject-id participant person pid mrn",
            "patient subject participant person pt pat subj child volunteer case",
            "id number no nr num code identifier"),
    LABEL(
            "label diagnosis class diagnoses disease condition pathology dx diag labels category target ground-truth",
            "diagnosis disease class label final primary clinical patient",
            "name label diagnosis"),
    SITE("site location position", "chest auscultation recording body", "site location position"),
    DEVICE("device stethoscope equipment recording-device recording-equipment"),
    AGE("age age-years age-in-years age-year age-yrs age-y patient-age"),
    SEX("sex gender patient-sex patient-gender sex-m-f"),
    SPLIT("split"),
    FINDINGS("findings finding lung-sounds breath-sounds adventitious-sounds"),
    TIMED_FINDINGS("timed-findings"),
    POOR_QUALITY("poor-quality"),
    TIMED_SEGMENTS("timed-segments"),
    SYSTOLIC_TIMING("systolic-murmur-timing"),
    DIASTOLIC_TIMING("diastolic-murmur-timing"),
    MURMUR_GRADE("murmur-grade");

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

    /** The indexes of all headers that could be this column, the preferred first. */
    List<Integer> candidatesAmong(List<String> slugs) {
        return Arrays.stream(headers.split("\\|"))
                .map(slugs::indexOf)
                .filter(index -> index >= 0)
                .toList();
    }

    private static Stream<String> words(String text) {
        return Arrays.stream(text.split(" "));
    }
}
