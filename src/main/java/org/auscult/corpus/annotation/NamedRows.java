package org.auscult.corpus.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.auscult.base.Text;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.SoundDescription;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/**
 * Rows without a header that have one or two names before their times: a label, a recording's file, or ELAN's tier and
 * participant. The times are a start, an end and perhaps a duration, which ELAN repeats in every notation that was ticked.
 */
final class NamedRows implements AnnotationReader {
    private static final Map<String, String> HF_LUNG_CODES =
            Map.of("i", "inspiration", "e", "expiration", "d", "crackle");
    private static final Pattern HF_LUNG_LABEL = Pattern.compile("(?i)[IED]|wheeze|rhonchi|stridor");

    /** The line in which ELAN names the media. Its whole numbers are milliseconds. */
    private static final Pattern ELANS_OWN = Pattern.compile("\\s*\"?#file:");

    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final double DURATION_SLACK = 0.011;

    @Override
    public boolean recognises(TextFile file) {
        List<Row> rows = rowsOf(file);
        return rows.stream().noneMatch(row -> TimeNotation.isTime(row.cell(0)))
                && rows.stream().anyMatch(NamedRows::isAnnotation);
    }

    @Override
    public void read(TextFile file, Regions regions) throws MalformedFileException {
        List<Row> rows = rowsOf(file);
        Row first = rows.stream().filter(NamedRows::isAnnotation).findFirst().orElseThrow();
        int start = firstTime(first);
        List<String> times = times(first);
        int end = start + notations(times);
        int duration = end + notations(times);
        int after = start + Math.min(times.size(), 3 * notations(times));
        int recording = columnOfRecording(rows, first, after);
        boolean milliseconds = ELANS_OWN.matcher(file.text()).lookingAt()
                && rows.stream().allMatch(row -> (row.cell(start) + row.cell(end)).matches("\\d+"));
        boolean hfLung = rows.stream()
                .allMatch(row -> HF_LUNG_LABEL
                        .matcher(label(row, recording, start, after))
                        .matches());
        for (Row row : rows) {
            SingleRecording.require(row, first, recording);
            if (duration < after) {
                requireDuration(row, start, end, duration);
            }
            TimeSpan span = milliseconds ? Spans.of(row, start, end, 1000) : regions.span(row, start, end);
            String label = label(row, recording, start, after);
            if (start == 2
                    && recording == 0
                    && !label.equals(row.cell(1))
                    && !row.cell(1).isEmpty()) {
                throw row.fault("the label could be " + Text.quoted(row.cell(1)) + " or " + Text.quoted(label)
                        + "; add a header that names the columns");
            }
            regions.add(
                    row.place(),
                    new TimedLabel(span, hfLung ? HF_LUNG_CODES.getOrDefault(Words.fold(label), label) : label));
        }
    }

    /** A name without an extension is a recording's too, if a second name is all that could be the label. */
    private static int columnOfRecording(List<Row> rows, Row first, int after) {
        int file = SingleRecording.columnOfFile(List.of(first));
        boolean labelIsSecond = firstTime(first) == 2
                && rows.stream()
                        .allMatch(row -> row.width() <= after && !row.cell(1).isEmpty())
                && !SoundDescription.of(first.cell(0)).understood();
        return file < 0 && labelIsSecond ? 0 : file;
    }

    private static String label(Row row, int recording, int start, int after) {
        String annotation = recording == after ? "" : row.cell(after);
        if (recording != 0) {
            return ElanXml.label(annotation, row.cell(0));
        }
        return annotation.isEmpty() && start == 2 ? row.cell(1) : annotation;
    }

    /** A third number that is no duration may be a class or a score, and may as well be the first of the three. */
    private static void requireDuration(Row row, int start, int end, int duration) throws MalformedFileException {
        double length = TimeNotation.seconds(row.place(), row.cell(end), "end time")
                - TimeNotation.seconds(row.place(), row.cell(start), "start time");
        if (Math.abs(length - TimeNotation.seconds(row.place(), row.cell(duration), "duration")) > DURATION_SLACK) {
            throw row.fault(BareRows.THREE_NUMBERS);
        }
    }

    private static List<Row> rowsOf(TextFile file) {
        List<Row> delimited = BareRows.of(file);
        return delimited.stream().anyMatch(NamedRows::isAnnotation)
                ? delimited
                : BareRows.data(file.rows(NamedRows::spacedCells));
    }

    /** Between spaces, each time and a leading file name is a cell, and other words that follow each other are one. */
    private static List<String> spacedCells(String line) {
        List<StringJoiner> cells = new ArrayList<>();
        boolean inText = false;
        for (String word : SPACES.splitAsStream(Words.trim(line)).toList()) {
            boolean time = TimeNotation.isTime(word);
            if (time || !inText) {
                cells.add(new StringJoiner(" "));
            }
            cells.getLast().add(word);
            inText = !time && !FileNames.isAudio(word);
        }
        return cells.stream().map(StringJoiner::toString).toList();
    }

    private static boolean isAnnotation(Row row) {
        return row.cell(0).codePoints().anyMatch(Character::isLetter)
                && times(row).size() >= 2;
    }

    private static int firstTime(Row row) {
        return TimeNotation.isTime(row.cell(1)) ? 1 : 2;
    }

    private static List<String> times(Row row) {
        return row.cells().stream()
                .skip(firstTime(row))
                .takeWhile(TimeNotation::isTime)
                .toList();
    }

    /** The end is the next time that is written like the start. */
    private static int notations(List<String> times) {
        return times.size() < 4
                ? 1
                : IntStream.range(1, times.size())
                        .filter(index -> shape(times.get(index)).equals(shape(times.getFirst())))
                        .findFirst()
                        .orElse(1);
    }

    private static String shape(String time) {
        return TimeNotation.isClock(time) ? ":" : time.replaceAll("\\d", "");
    }
}
