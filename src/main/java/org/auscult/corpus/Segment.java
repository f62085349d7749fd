package org.auscult.corpus;

import org.auscult.sound.TimeSpan;

/** One marked part of a heartbeat or a breath. Time that no segment covers is unmarked, and need not be silent. */
public record Segment(TimeSpan span, String label) {
    public static final String S1 = "s1";
    public static final String SYSTOLE = "systole";
    public static final String S2 = "s2";
    public static final String DIASTOLE = "diastole";
}
