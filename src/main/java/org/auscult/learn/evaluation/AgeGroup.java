package org.auscult.learn.evaluation;

/** Children and adults sound different, so a model is tested on each. Cards and results store these names. */
public enum AgeGroup {
    CHILD("children"),
    ADULT("adults");

    private static final int ADULT_FROM_YEARS = 18;

    private final String plural;

    AgeGroup(String plural) {
        this.plural = plural;
    }

    public static AgeGroup at(double years) {
        return years < ADULT_FROM_YEARS ? CHILD : ADULT;
    }

    public String plural() {
        return plural;
    }
}
