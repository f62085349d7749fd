package org.auscult.label;

import java.util.List;
import java.util.regex.Pattern;
import org.auscult.base.Slugs;

/**
 * What a class says about the patient.
 *
 * @param terms the findings or diagnoses that it stands for: two for {@code both} or {@code asthma+copd}, and none for
 *     a normal or neutral class
 */
public record Meaning(Kind kind, List<String> terms) {
    /** How a class counts in a review and in the worklist. */
    public enum Kind {
        /** Nothing is wrong. */
        NORMAL,
        /** Something abnormal can be heard. */
        FINDING,
        /** The patient has a disease. */
        DIAGNOSIS,
        /** It says nothing either way, as {@code artifact} does. */
        NEUTRAL
    }

    private static final Pattern NORMAL = Pattern.compile(
            "(normal|healthy|control|controls|negative|none|absent|clear|well)(-(controls?|subjects?|breathing|sounds?))?"
                    + "|(no|non|not|without)-[^+]+|[^+]+-(negative|absent|free)");
    private static final Pattern NOT_NORMAL =
            Pattern.compile("(no|non|not)-(normal|healthy|well|clear|specific.*|cf.*)");
    private static final Pattern NEUTRAL = Pattern.compile(
            "unknown|unsure|uncertain|unlabell?ed|undetermined|indeterminate|inconclusive|arti?e?facts?|noise|noisy"
                    + "|poor(-quality)?|uninterpretable|(no|not)-(known|sure|data|label|labell?ed|assessed|tested|interpretable)");

    public Meaning {
        terms = List.copyOf(terms);
    }

    /** The class as one of the given kind. */
    public static Meaning of(String name, Kind kind) {
        return new Meaning(
                kind,
                switch (kind) {
                    case NORMAL, NEUTRAL -> List.of();
                    case FINDING, DIAGNOSIS ->
                        name.equals("both")
                                ? List.of(Finding.CRACKLE.slug(), Finding.WHEEZE.slug())
                                : List.of(name.split("\\+"));
                });
    }

    /**
     * Reads a class's name when a model is trained.
     *
     * @param otherwise the kind of a name that does not show its own
     */
    public static Meaning inferred(String name, Kind otherwise) {
        if (NEUTRAL.matcher(name).matches()) {
            return of(name, Kind.NEUTRAL);
        }
        if (NORMAL.matcher(name).matches() && !NOT_NORMAL.matcher(name).matches()) {
            return of(name, Kind.NORMAL);
        }
        boolean audible = name.equals("both")
                || Slugs.find(Finding.class, name)
                        .filter(finding -> finding != Finding.OTHER && finding.isAbnormal())
                        .isPresent();
        return of(name, audible ? Kind.FINDING : otherwise);
    }

    public boolean isNormal() {
        return kind == Kind.NORMAL;
    }

    public boolean isAbnormal() {
        return kind == Kind.FINDING || kind == Kind.DIAGNOSIS;
    }
}
