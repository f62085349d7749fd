package org.auscult.lab.dataset;

import org.auscult.corpus.Side;

/** Where an earlier version of the dataset put a patient and a sound. */
public record PreviousSplit(String patient, String fingerprint, Side side) {}
