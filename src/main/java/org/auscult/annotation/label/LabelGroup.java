package org.auscult.annotation.label;

/** Labels of one group are listed together and share a colour. */
public enum LabelGroup {
    BREATHING,
    CONTINUOUS,
    CRACKLES,
    HEART,
    OTHER
}
