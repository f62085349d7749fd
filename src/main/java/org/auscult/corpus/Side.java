package org.auscult.corpus;

/** The part of a published split that a recording belongs to. */
public enum Side {
    TRAIN,
    TEST
}
