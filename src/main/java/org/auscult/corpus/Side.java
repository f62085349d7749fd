package org.auscult.corpus;

/** Whether a recording is in the training or the test part of a split. */
public enum Side {
    TRAIN,
    TEST
}
