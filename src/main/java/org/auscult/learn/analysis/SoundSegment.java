package org.auscult.learn.analysis;

import org.auscult.sound.TimeSpan;

/** A heart sound or a breath at its place in a recording, in seconds. Its label is {@code s1}, {@code s2} or {@code breath}. */
public record SoundSegment(String label, double start, double end) {
    public TimeSpan span() {
        return new TimeSpan(start, end);
    }
}
