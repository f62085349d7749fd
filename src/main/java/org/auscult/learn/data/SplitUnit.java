package org.auscult.learn.data;

/** What a split keeps on one side, from the leakiest to the only one that says anything about new patients. */
public enum SplitUnit {
    /** One augmented copy of a recording's first segment. The others may be on either side. */
    COPY("augmented copies"),
    SEGMENT("segments"),
    RECORDING("recordings"),
    PATIENT("patients");

    private final String plural;

    SplitUnit(String plural) {
        this.plural = plural;
    }

    String plural() {
        return plural;
    }
}
