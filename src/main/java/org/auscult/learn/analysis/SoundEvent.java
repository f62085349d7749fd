package org.auscult.learn.analysis;

/** A finding at its place in a recording, in seconds. */
public record SoundEvent(String label, double start, double end, double probability) {}
