package org.auscult.learn.output;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Finds the separate peaks of a probability over time. */
final class Peaks {

    /**
     * One peak, in steps.
     *
     * @param from the lowest point between it and the peak before
     * @param to just past the step before the lowest point between it and the next
     */
    record Peak(int from, int top, int to) {}

    private final double[] course;

    Peaks(double[] course) {
        this.course = course;
    }

    /** Those that reach the height. Two are one unless the course falls and rises by {@code dip} between them. */
    List<Peak> above(double height, double dip) {
        List<Peak> peaks = new ArrayList<>();
        int from = 0;
        int top = 0;
        int valley = 0;
        for (int step = 1; step < course.length; step++) {
            if (course[top] - course[valley] >= dip && course[step] - course[valley] >= dip) {
                peaks.add(new Peak(from, top, valley));
                from = valley;
                top = step;
                valley = step;
            } else if (course[step] > course[top]) {
                top = step;
                valley = step;
            } else if (course[step] < course[valley]) {
                valley = step;
            }
        }
        peaks.add(new Peak(from, top, course.length));
        return peaks.stream().filter(peak -> course[peak.top()] >= height).toList();
    }

    /** How far the top lies above the lowest point before it. */
    double rise(Peak peak) {
        return course[peak.top()] - StatUtils.min(course, peak.from(), peak.top() + 1 - peak.from());
    }

    /** The first step of the stretch up to the top that keeps this share of the rise. */
    int start(Peak peak, double share) {
        double level = course[peak.top()] - (1 - share) * rise(peak);
        int start = peak.top();
        while (start > peak.from() && course[start - 1] >= level) {
            start--;
        }
        return start;
    }

    /** Just past the last step of the same stretch on the falling side. */
    int end(Peak peak, double share) {
        double foot = StatUtils.min(course, peak.top(), peak.to() - peak.top());
        double level = foot + share * (course[peak.top()] - foot);
        int end = peak.top() + 1;
        while (end < peak.to() && course[end] >= level) {
            end++;
        }
        return end;
    }
}
