package org.auscult.corpus.annotation;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.auscult.corpus.text.Header;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.Table;
import org.auscult.corpus.text.TextFile;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** Any table whose header names a start, with an end, a duration or neither. ELAN and Sonic Visualiser export such tables too. */
final class TimeTable implements AnnotationReader {

    private static final String START = withUnits("start begin onset from tmin xmin t-start time timestamp");
    private static final String END = withUnits("end stop offset to tmax xmax t-end finish");
    private static final String DURATION = withUnits("duration dur length");
    private static final String FILE =
            "file|filename|file-name|fname|file-id|file-path|audio|audio-file|recording|recording-id|path";
    private static final String LOW = "low-freq-hz|low-freq|low-frequency|min-freq|fmin";
    private static final String HIGH = "high-freq-hz|high-freq|high-frequency|max-freq|fmax";

    private static final Pattern NO_LABEL =
            Pattern.compile("id|index|no|nr|number|channel|selection|view|(begin|end)-time-.*|duration-.*|"
                    + String.join("|", START, END, DURATION, FILE, LOW, HIGH));
    private static final Pattern IN_MILLISECONDS = Pattern.compile(".*(?<!ss-)(ms|msec|millis|milliseconds)");
    private static final Pattern IN_SECONDS = Pattern.compile(".*(-s|secs?|seconds|-ss.*)");
    private static final Pattern IN_SAMPLES = Pattern.compile(".*(sample|frame)s?");
    private static final Pattern BEGINS_WITH_TIMES =
            Pattern.compile("\\s*\"?[\\d.,:]++\"?[\\t;, ]+\"?\\d|\\s*[\\d.]+[\\t;,]");

    /** Raven's tables and ICBHI's cycles under a header have readers of their own. */
    @Override
    public boolean recognises(TextFile file) {
        if (BEGINS_WITH_TIMES.matcher(file.text()).lookingAt()) {
            return false;
        }
        return Table.headerOf(file, START)
                .filter(header -> header.row().width() > 1)
                .filter(header -> header.row().cells().stream().noneMatch(TimeNotation::isTime))
                .filter(header -> !RavenTable.isHeader(header) && !IcbhiCycles.isHeader(header.row()))
                .isPresent();
    }

    @Override
    public void read(TextFile text, Regions regions) throws MalformedFileException {
        Table table = Table.read(text, START);
        Header header = table.header();
        header.requireSingle(END, DURATION);
        int file = header.indexOf(FILE) >= 0 ? header.indexOf(FILE) : SingleRecording.columnOfFile(table.rows());
        List<LabelColumns> tiers = tiers(table, file);
        for (Row row : table.rows()) {
            SingleRecording.require(row, table.rows().getFirst(), file);
            for (LabelColumns tier : tiers) {
                if (tiers.size() == 1 || !tier.of(row).isEmpty()) {
                    TimedLabel region = new TimedLabel(
                            span(header, row, regions), tier.of(row), Bands.under(table, row, LOW, HIGH));
                    regions.add(row.place(), region);
                }
            }
        }
    }

    /** Under ELAN's header, such as "Begin Time - ss.msec", each further column is a tier. */
    private static List<LabelColumns> tiers(Table table, int file) throws MalformedFileException {
        Header header = table.header();
        IntPredicate available = index ->
                index != file && !NO_LABEL.matcher(header.names().get(index)).matches();
        List<Integer> candidates = LabelColumns.candidates(table, available);
        return header.row().cell(header.indexOf(START)).contains(" - ") && candidates.size() > 1
                ? candidates.stream()
                        .map(index -> new LabelColumns(List.of(index)))
                        .toList()
                : List.of(LabelColumns.of(table, available));
    }

    private static TimeSpan span(Header header, Row row, Regions regions) throws MalformedFileException {
        double start = seconds(header, row, START, "start time", regions);
        if (header.indexOf(END) >= 0) {
            return Spans.of(row.place(), start, seconds(header, row, END, "end time", regions));
        }
        if (header.indexOf(DURATION) >= 0) {
            return Spans.lasting(row.place(), start, seconds(header, row, DURATION, "duration", regions));
        }
        if (!header.names().get(header.indexOf(START)).matches("(time|onset).*")) {
            throw header.row().fault("the header names a start, but no column called end or duration");
        }
        return Spans.of(row.place(), start, start);
    }

    private static double seconds(Header header, Row row, String column, String meaning, Regions regions)
            throws MalformedFileException {
        String name = header.names().get(header.indexOf(column));
        String time = row.cell(header.indexOf(column));
        if (IN_MILLISECONDS.matcher(name).matches()) {
            return regions.seconds(row.place(), time, meaning, 1000);
        }
        if (IN_SAMPLES.matcher(name).matches()) {
            return regions.seconds(
                    row.place(), time, meaning, regions.rate(header.row().place()));
        }
        return IN_SECONDS.matcher(name).matches()
                ? TimeNotation.seconds(row.place(), time, meaning)
                : regions.seconds(row.place(), time, meaning);
    }

    /** Such as {@code start}, {@code Start time (s)}, {@code start_ms} and {@code startTime}. */
    private static String withUnits(String names) {
        String units =
                "s sec secs seconds in-seconds ss-msec hh-mm-ss-ms hh-mm-ss mm-ss ms msec millis milliseconds sample samples frame frames";
        List<String> endings = Stream.concat(
                        Stream.of("", "sec", "ms", "sample", "frame"),
                        Stream.of(units.split(" ")).map(unit -> "-" + unit))
                .toList();
        return Stream.of(names.split(" "))
                .flatMap(name -> Stream.of(name, name + "-time", name + "time"))
                .flatMap(name -> endings.stream().map(ending -> name + ending))
                .collect(joining("|"));
    }
}
