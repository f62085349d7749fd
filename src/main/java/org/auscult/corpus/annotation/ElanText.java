package org.auscult.corpus.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;
import org.auscult.label.TimedLabel;

/**
 * ELAN's delimited export without a header: tier, perhaps the participant, begin, end, perhaps the duration, and the
 * annotation. Each time is repeated in every notation that was ticked.
 */
final class ElanText implements AnnotationReader {

    @Override
    public boolean recognises(TextFile file) {
        List<Row> rows = BareRows.of(file);
        return rows.stream().noneMatch(row -> TimeNotation.isTime(row.cell(0)))
                && rows.stream().anyMatch(ElanText::isAnnotation);
    }

    @Override
    public Annotation read(TextFile file, RegionCheck check) throws MalformedFileException {
        List<Row> rows = BareRows.of(file);
        Row first = rows.stream().filter(ElanText::isAnnotation).findFirst().orElseThrow();
        int begin = firstTime(first);
        List<String> times = times(first);
        int notations = notations(times);
        int label = begin + Math.min(times.size(), 3 * notations);
        // Without a participant or a duration this is anybody's table of label, start and end, in seconds.
        boolean milliseconds = (begin > 1 || times.size() > 2)
                && rows.stream().allMatch(row -> (row.cell(begin) + row.cell(begin + notations)).matches("\\d+"));
        List<TimedLabel> regions = new ArrayList<>();
        for (Row row : rows) {
            if (row.cell(0).matches("(?i).*\\.(wav|flac|mp3)")) {
                SingleRecording.require(row, first, 0);
            }
            TimedLabel region = new TimedLabel(
                    Spans.of(row, begin, begin + notations, milliseconds ? 1000 : 1),
                    ElanXml.label(row.cell(label), row.cell(0)));
            regions.add(check.passed(region, row.place()));
        }
        return new Annotation(regions);
    }

    private static boolean isAnnotation(Row row) {
        return row.cell(0).matches("\\p{L}.*") && times(row).size() >= 2;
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

    /** The end is the next time that is written like the begin. */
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
