package org.auscult.corpus.annotation;

import java.util.Comparator;
import java.util.List;
import org.auscult.label.TimedLabel;
import org.jspecify.annotations.Nullable;

/**
 * The content of one annotation file.
 *
 * @param regions in order of time; they may overlap
 * @param recordLabel the label of the whole recording, which only SPRSound files hold
 */
public record Annotation(List<TimedLabel> regions, @Nullable String recordLabel) {

    private static final Comparator<TimedLabel> BY_TIME = Comparator.comparingDouble(TimedLabel::start)
            .thenComparingDouble(TimedLabel::end)
            .thenComparing(TimedLabel::label);

    public Annotation {
        regions = regions.stream().map(LabelText::onOneLine).sorted(BY_TIME).toList();
    }

    public Annotation(List<TimedLabel> regions) {
        this(regions, null);
    }
}
