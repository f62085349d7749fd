package org.auscult.corpus.annotation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.Row;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;
import org.auscult.sound.decode.Decoder;
import org.jspecify.annotations.Nullable;

/** Collects a file's regions as they are read, each with its place, so that a refusal can name the line. */
final class Regions {
    /** Whole numbers above this are as likely to be milliseconds or samples as seconds. */
    private static final double LATEST_WHOLE_SECONDS = 120;

    private static final Pattern MAY_BE_GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private record Placed(Place place, TimedLabel region) {}

    private final @Nullable Double unitsPerSecond;
    private final List<Placed> found = new ArrayList<>();
    private @Nullable String recordLabel;
    private @Nullable MalformedFileException ifGrouped;
    private double largestNumber;
    private double latestWithoutUnit;
    private boolean allWhole = true;

    /** @param unitsPerSecond of the times whose unit the file does not state; null if the user has not said either */
    Regions(@Nullable Double unitsPerSecond) {
        this.unitsPerSecond = unitsPerSecond;
    }

    void add(Place place, TimedLabel region) {
        found.add(new Placed(place, region));
    }

    void labelRecord(String label) {
        recordLabel = label;
    }

    /** Reads a clock time, or a number whose unit the file does not state. */
    double seconds(Place place, String text, String meaning) throws MalformedFileException {
        double seconds = seconds(place, text, meaning, requireNonNullElse(unitsPerSecond, 1.0));
        if (!TimeNotation.isClock(text)) {
            latestWithoutUnit = Math.max(latestWithoutUnit, seconds);
            allWhole &= seconds == Math.rint(seconds);
        }
        return seconds;
    }

    /** Reads a time in a known unit. */
    double seconds(Place place, String text, String meaning, double perSecond) throws MalformedFileException {
        double seconds = TimeNotation.seconds(place, text, meaning, perSecond);
        largestNumber = Math.max(largestNumber, seconds * perSecond);
        if (perSecond > 1 && ifGrouped == null && MAY_BE_GROUPED.matcher(text).matches()) {
            ifGrouped = place.fault(
                    "the " + meaning + " " + text + " seems to have a thousands separator; save the times without one");
        }
        return seconds;
    }

    /** From two cells, each read by {@link #seconds}. */
    TimeSpan span(Row row, int startCell, int endCell) throws MalformedFileException {
        return Spans.of(
                row.place(),
                seconds(row.place(), row.cell(startCell), "start time"),
                seconds(row.place(), row.cell(endCell), "end time"));
    }

    /** For times that the file states to be samples or frames. */
    double rate(Place header) throws MalformedFileException {
        if (unitsPerSecond == null) {
            throw header.fault(AnnotationFiles.UNIT_IN_DOUBT
                    + ", since they count samples or frames at a rate that it does not state");
        }
        return unitsPerSecond;
    }

    Annotation checked(Place file, Function<TimedLabel, Optional<String>> objection) throws MalformedFileException {
        if (unitsPerSecond == null && latestWithoutUnit > (allWhole ? LATEST_WHOLE_SECONDS : Decoder.MAX_SECONDS)) {
            throw file.fault(AnnotationFiles.UNIT_IN_DOUBT + ", since they reach " + Numbers.plain(latestWithoutUnit)
                    + " and may be seconds, milliseconds or samples");
        }
        if (ifGrouped != null && largestNumber < 1000) {
            throw ifGrouped;
        }
        for (Placed one : found) {
            Optional<String> cause = objection.apply(one.region());
            if (cause.isPresent()) {
                throw one.place().fault(cause.get());
            }
        }
        return new Annotation(found.stream().map(Placed::region).toList(), recordLabel);
    }
}
