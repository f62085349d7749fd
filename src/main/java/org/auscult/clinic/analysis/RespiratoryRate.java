package org.auscult.clinic.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Precision;
import org.auscult.base.Text;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.recording.Recording;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** The one respiratory rate of several recordings. A breath that is counted twice or missed shows as a contradiction. */
public final class RespiratoryRate {
    /** Two rates agree if they differ by at most this many a minute, or by this share of the lower one. */
    private static final double AGREED_DIFFERENCE = 4;

    private static final double AGREED_SHARE = 0.25;

    private RespiratoryRate() {}

    /** Of the exam's first round, in which the vital signs were noted. Null unless it is sure. */
    public static @Nullable Double ofExam(Exam exam, List<RecordingAnalysis> analyses) {
        String firstRound = analyses.stream()
                .map(RecordingAnalysis::getRecording)
                .min(Comparator.comparing(Recording::getFirstFiledAt))
                .map(Recording::getTag)
                .orElse("");
        return of(
                analyses.stream()
                        .filter(analysis ->
                                Text.key(analysis.getRecording().getTag()).equals(Text.key(firstRound)))
                        .toList(),
                exam.getPresentation().vitalSigns().respiratoryRate());
    }

    /**
     * The median over the chest's sites, or null if one of them or the noted rate contradicts it. The trachea does not
     * count, since a breath out is as loud there as a breath in.
     */
    public static @Nullable Double of(List<RecordingAnalysis> analyses, @Nullable Double noted) {
        return agreed(
                analyses.stream()
                        .filter(analysis -> analysis.getRecording().getSite() != ChestSite.TRACHEA)
                        .flatMap(analysis ->
                                Stream.ofNullable(analysis.getMeasurements().respiratoryRate()))
                        .toList(),
                noted);
    }

    /** Empty for no rate. */
    public static String text(@Nullable Double rate) {
        return rate == null ? "" : "Respiratory rate " + Math.round(rate) + " a minute, counted from the sound";
    }

    private static @Nullable Double agreed(List<Double> rates, @Nullable Double noted) {
        if (rates.isEmpty()) {
            return null;
        }
        double median = StatUtils.percentile(
                rates.stream().mapToDouble(Double::doubleValue).toArray(), 50);
        boolean agreed = agree(Collections.min(rates), median)
                && agree(Collections.max(rates), median)
                && (noted == null || agree(noted, median));
        return agreed ? Precision.round(median, 1) : null;
    }

    private static boolean agree(double one, double other) {
        return Math.abs(one - other) <= Math.max(AGREED_DIFFERENCE, AGREED_SHARE * Math.min(one, other));
    }
}
