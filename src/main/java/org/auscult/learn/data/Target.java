package org.auscult.learn.data;

/** What a model learns to tell. */
public enum Target {
    /** One class for each recording. */
    DIAGNOSIS,
    /** Any number of findings for each recording, and where they are. */
    FINDINGS,
    /** One class for each marked breath cycle: normal, crackle, wheeze or both (ICBHI's challenge task). */
    CYCLES
}
