package org.auscult.corpus.annotation;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.label.TimedLabel;

/** WebVTT and SubRip subtitles: blocks between empty lines, each with its times and then its text. */
final class WebVtt implements AnnotationReader {

    private static final Pattern START = Pattern.compile("(?i)\\s*+(WEBVTT|(\\d++\\h*\n)?\\h*\\d[\\d:.,]++\\h*-->)");
    private static final Pattern TIMES = Pattern.compile("(\\S*?)\\h*+-->\\h*+(\\S*).*");
    private static final Pattern NO_CUE = Pattern.compile("(?i:WEBVTT).*|(NOTE|STYLE|REGION)(\\h.*)?");
    private static final Pattern TAG = Pattern.compile("<[^<>]*>");

    @Override
    public boolean recognises(TextFile file) {
        return START.matcher(file.text()).lookingAt();
    }

    @Override
    public void read(TextFile file, Regions regions) throws MalformedFileException {
        List<String> lines = file.text().lines().map(Words::trim).toList();
        for (int index = 0; index < lines.size(); index++) {
            Place place = file.place().at("line", index + 1L);
            Matcher times = TIMES.matcher(lines.get(index));
            if (times.matches()) {
                double start = TimeNotation.seconds(place, times.group(1), "start time");
                double end = TimeNotation.seconds(place, times.group(2), "end time");
                regions.add(place, new TimedLabel(Spans.of(place, start, end), text(lines, index + 1)));
            } else if (beginsBlockWithoutTimes(lines, index)) {
                throw place.fault("this cue has no times, such as 00:01.000 --> 00:02.500");
            }
        }
    }

    /** A cue's times are on its first line, or on its second after a name. */
    private static boolean beginsBlockWithoutTimes(List<String> lines, int index) {
        String line = lines.get(index);
        return !line.isEmpty()
                && (index == 0 || lines.get(index - 1).isEmpty())
                && !NO_CUE.matcher(line).matches()
                && (index + 1 == lines.size()
                        || !TIMES.matcher(lines.get(index + 1)).matches());
    }

    private static String text(List<String> lines, int from) {
        int to = from;
        while (to < lines.size()
                && !lines.get(to).isEmpty()
                && !TIMES.matcher(lines.get(to)).matches()) {
            to++;
        }
        return TAG.matcher(String.join(" ", lines.subList(from, to)))
                .replaceAll("")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&");
    }
}
