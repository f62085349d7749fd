package org.auscult.learn.evaluation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Example;
import org.auscult.sound.Quality;

/** How the quality check treated one kind of recording. */
public record QualityCounts(int recordings, int declined, int doubted) {

    /** By the usable recordings' labels, and then by what the poor ones hold. */
    static Map<String, QualityCounts> byLabel(Classes classes, List<Prediction> predictions) {
        Map<String, QualityCounts> counts = new LinkedHashMap<>();
        predictions.stream()
                .sorted(Comparator.comparing((Prediction one) -> one.example().labelledQuality())
                        .thenComparing(one -> one.example().labelKey()))
                .forEach(one -> counts.merge(labelOf(classes, one.example()), of(one.quality()), QualityCounts::plus));
        return counts;
    }

    private static String labelOf(Classes classes, Example example) {
        return example.poor()
                ? "labelled " + example.labelledQuality().slug()
                : classes.outcomes().get(classes.outcomeOf(example.labels()));
    }

    private static QualityCounts of(Quality verdict) {
        return new QualityCounts(1, verdict.isDeclined() ? 1 : 0, verdict.isDoubtful() ? 1 : 0);
    }

    private QualityCounts plus(QualityCounts other) {
        return new QualityCounts(recordings + other.recordings, declined + other.declined, doubted + other.doubted);
    }
}
