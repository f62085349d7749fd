package org.auscult.learn.analysis;

import org.auscult.sound.TimeSpan;

/** A heart sound at its place in a recording, in seconds. Its label is {@code s1} or {@code s2}. */
public record SoundSegment(String label, double start, double end) {
    public TimeSpan span() {
        return new TimeSpan(start, end);
    }
}
