package org.auscult.learn.output;

import java.util.ArrayList;
import java.util.List;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/**
 * One whole heartbeat.
 *
 * @param end when the next S1 begins
 */
public record Beat(TimeSpan s1, TimeSpan s2, double end) {
    private static final double LONGEST_UNMARKED_SECONDS = 0.06;

    /** The beats whose four phases are all marked, one after the other. */
    public static List<Beat> among(List<TimedLabel> marked) {
        List<Beat> beats = new ArrayList<>();
        int phases = Heartbeats.PHASES.size();
        for (int first = 0; first + phases <= marked.size(); first++) {
            int phase = 0;
            double covered = 0;
            for (; phase < phases && marked.get(first + phase).label().equals(Heartbeats.PHASES.get(phase)); phase++) {
                covered += marked.get(first + phase).span().seconds();
            }
            if (phase == phases) {
                var beat = new Beat(
                        marked.get(first).span(),
                        marked.get(first + 2).span(),
                        marked.get(first + 3).span().end());
                if (beat.seconds() - covered < LONGEST_UNMARKED_SECONDS) {
                    beats.add(beat);
                }
            }
        }
        return beats;
    }

    public double seconds() {
        return end - s1.start();
    }

    public TimeSpan span() {
        return new TimeSpan(s1.start(), end);
    }

    public TimeSpan systole() {
        return s1.until(s2);
    }

    public TimeSpan diastole() {
        return new TimeSpan(s2.end(), end);
    }

    List<TimedLabel> phases() {
        return List.of(
                new TimedLabel(s1, TimedLabel.S1),
                new TimedLabel(systole(), TimedLabel.SYSTOLE),
                new TimedLabel(s2, TimedLabel.S2),
                new TimedLabel(diastole(), TimedLabel.DIASTOLE));
    }
}
