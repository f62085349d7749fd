package org.auscult.learn.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** Pairs marked and detected events one to one. A pair must share at least 30% of the time that either covers. */
public final class EventMatch {

    private static final double LEAST_OVERLAP = 0.3;

    private EventMatch() {}

    /** Over the examples whose labels have times; NaN if they hold no event of this finding. */
    public static double f1(List<Prediction> predictions, String finding) {
        int matched = 0;
        int marked = 0;
        int detected = 0;
        for (Prediction prediction : predictions) {
            if (prediction.example().spans().isEmpty()) {
                continue;
            }
            List<TimeSpan> open = new ArrayList<>(spansOf(prediction.marks().eventsOrNone(), finding));
            detected += open.size();
            for (TimeSpan truth : spansOf(prediction.example().spans(), finding)) {
                marked++;
                if (open.stream()
                        .filter(span -> agree(span, truth))
                        .findFirst()
                        .map(open::remove)
                        .isPresent()) {
                    matched++;
                }
            }
        }
        return marked == 0 ? Double.NaN : 2.0 * matched / (marked + detected);
    }

    private static boolean agree(TimeSpan a, TimeSpan b) {
        return a.overlap(b) >= LEAST_OVERLAP * (a.seconds() + b.seconds() - a.overlap(b));
    }

    private static List<TimeSpan> spansOf(List<TimedLabel> spans, String finding) {
        return spans.stream()
                .filter(marked -> marked.findings().contains(finding))
                .map(TimedLabel::span)
                .toList();
    }
}
