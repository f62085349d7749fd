package org.auscult.portal.exam;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.auscult.clinic.analysis.HeartReading;
import org.auscult.corpus.Murmur;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.auscult.learn.analysis.AverageBeat;
import org.auscult.sound.TimeSpan;

/** An average beat as the shapes of an SVG picture, in which time runs from 0 to {@link #WIDTH}. */
public record AverageBeatPlot(String outline, List<Band> bands, List<Tick> ticks, int beats) {
    private static final int WIDTH = 480;
    private static final int MIDDLE = 56;
    private static final int HALF_HEIGHT = 38;

    /** A labelled stretch of the beat. */
    public record Band(String label, String text, double x, double width) {}

    /** A time after the start of S1. */
    public record Tick(String text, double x) {}

    public static AverageBeatPlot of(AverageBeat beat, HeartReading heart) {
        double perSecond = WIDTH / beat.seconds();
        TimedLabel s1 = beat.sounds().getFirst();
        TimedLabel s2 = beat.sounds().getLast();
        List<Band> bands = new ArrayList<>(
                List.of(band(s1.label(), "S1", s1.span(), perSecond), band(s2.label(), "S2", s2.span(), perSecond)));
        if (heart.hasMurmur() && s2.start() > s1.end()) {
            Murmur.Timing timing = requireNonNullElse(heart.murmurTiming(), Murmur.Timing.HOLO);
            bands.add(band(
                    Finding.MURMUR.slug(), "Murmur", timing.partOf(s1.span().until(s2.span())), perSecond));
        }
        int tenths = beat.seconds() > 0.8 ? 2 : 1;
        List<Tick> ticks = IntStream.iterate(
                        0, tenth -> s1.start() + tenth / 10.0 < 0.96 * beat.seconds(), tenth -> tenth + tenths)
                .mapToObj(tenth -> new Tick(tenth / 10.0 + " s", (s1.start() + tenth / 10.0) * perSecond))
                .toList();
        return new AverageBeatPlot(outline(beat.levels()), bands, ticks, beat.beats());
    }

    private static Band band(String label, String text, TimeSpan span, double perSecond) {
        return new Band(label, text, span.start() * perSecond, span.seconds() * perSecond);
    }

    /** The levels mirrored about the middle, as in a phonocardiogram. */
    private static String outline(List<Double> levels) {
        Deque<String> points = new ArrayDeque<>();
        for (int step = 0; step < levels.size(); step++) {
            double x = (step + 0.5) * WIDTH / levels.size();
            points.addLast(point(x, MIDDLE - HALF_HEIGHT * levels.get(step)));
            points.addFirst(point(x, MIDDLE + HALF_HEIGHT * levels.get(step)));
        }
        return String.join(" ", points);
    }

    private static String point(double x, double y) {
        return String.format(Locale.ROOT, "%.1f,%.1f", x, y);
    }
}
