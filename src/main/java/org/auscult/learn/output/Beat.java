package org.auscult.learn.output;

import java.util.List;
import org.auscult.corpus.Segment;
import org.auscult.sound.TimeSpan;

/**
 * One heartbeat that a model heard clearly.
 *
 * @param end when the next S1 begins
 */
public record Beat(TimeSpan s1, TimeSpan s2, double end) {
    public double seconds() {
        return end - s1.start();
    }

    public TimeSpan systole() {
        return s1.until(s2);
    }

    List<Segment> phases() {
        return List.of(
                new Segment(s1, Segment.S1),
                new Segment(systole(), Segment.SYSTOLE),
                new Segment(s2, Segment.S2),
                new Segment(new TimeSpan(s2.end(), end), Segment.DIASTOLE));
    }
}
