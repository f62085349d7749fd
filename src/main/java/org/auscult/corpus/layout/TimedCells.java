package org.auscult.corpus.layout;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auscult.base.Text;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.Words;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** Findings or segments with their times in a table's cell, as in {@code none 0 1.5; wheeze 1.5 3}. */
final class TimedCells {

    private static final Pattern TIMED = Pattern.compile("(.+)\\h(\\S+)\\h+(\\S+)");

    private TimedCells() {}

    static String writeSegments(List<TimedLabel> segments) {
        return segments.stream()
                .map(segment -> write(segment.label(), segment.span()))
                .collect(joining("; "));
    }

    static String writeFindings(List<TimedLabel> spans) {
        return spans.stream()
                .map(marked -> write(FindingCells.write(marked.findings()), marked.span()))
                .collect(joining("; "));
    }

    private static String write(String label, TimeSpan span) {
        return String.join(" ", label, Numbers.plain(span.start()), Numbers.plain(span.end()));
    }

    /** Each with its findings as they were typed. */
    static List<TimedLabel> findings(String cell, Place place) throws MalformedFileException {
        return timed(cell, place, "a finding", Finding.WHEEZE.slug());
    }

    static List<TimedLabel> segments(String cell, Place place) throws MalformedFileException {
        return timed(cell, place, "a segment", TimedLabel.S1).stream()
                .map(part -> new TimedLabel(part.span(), Words.slug(part.label())))
                .toList();
    }

    private static List<TimedLabel> timed(String cell, Place place, String kind, String example)
            throws MalformedFileException {
        List<TimedLabel> regions = new ArrayList<>();
        for (String part :
                Pattern.compile(";").splitAsStream(cell).map(Words::trim).toList()) {
            if (!part.isEmpty()) {
                regions.add(region(part)
                        .orElseThrow(() -> place.fault(Text.quoted(part) + " is not " + kind
                                + " with its start and end in seconds, such as " + example + " 1.5 2.3")));
            }
        }
        regions.sort(Comparator.comparingDouble(region -> region.start()));
        return regions;
    }

    private static Optional<TimedLabel> region(String text) {
        Matcher parts = TIMED.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        double start = Numbers.parse(parts.group(2)).orElse(-1.0);
        double end = Numbers.parse(parts.group(3)).orElse(-1.0);
        return start >= 0 && end >= start
                ? Optional.of(new TimedLabel(new TimeSpan(start, end), parts.group(1)))
                : Optional.empty();
    }
}
