package org.auscult.clinic.exam;

import java.time.Period;

/** What a nurse sees without an instrument. Each is dangerous at any age at which it is ticked. */
public enum DangerSign {
    UNABLE_TO_DRINK("Unable to drink or feed", 16),
    VOMITS_EVERYTHING("Vomits everything", 16),
    CONVULSIONS("Convulsions"),
    LETHARGY("Lethargy or confusion"),
    CHEST_INDRAWING("Chest indrawing", 16),
    GRUNTING("Grunting", 5),
    STRIDOR_AT_REST("Stridor at rest"),
    CYANOSIS("Cyanosis");

    private final String label;
    private final int askedUnderYears;

    DangerSign(String label) {
        this(label, Integer.MAX_VALUE);
    }

    DangerSign(String label, int askedUnderYears) {
        this.label = label;
        this.askedUnderYears = askedUnderYears;
    }

    public String label() {
        return label;
    }

    public boolean isAskedAt(Period age) {
        return age.getYears() < askedUnderYears;
    }
}
