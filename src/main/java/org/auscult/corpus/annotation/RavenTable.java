package org.auscult.corpus.annotation;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.auscult.corpus.text.Header;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.Table;
import org.auscult.corpus.text.TextFile;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** A Raven selection table: a row for each selection in each view, and the label in a column that its author named. */
final class RavenTable implements Codec {

    private static final String BEGIN = "begin-time-s";
    private static final String END = "end-time-s";
    private static final String LOW = "low-freq-hz";
    private static final String HIGH = "high-freq-hz";
    private static final String FILE_OFFSET = "file-offset-s";
    private static final Pattern HEADER = Pattern.compile("(?i)(begin|end)[ _.]time[ _.]*[(（]?s\\b");
    private static final Pattern RAVENS_OWN = Pattern.compile("selection|view|channel|(begin|end)-.*");

    /** Raven rounds a file offset to four decimals or more. */
    private static final double OFFSET_SLACK_SECONDS = 0.01;

    /** Raven insists on frequencies, so this stands for all of them. */
    private static final TimedLabel.Band UNSET = new TimedLabel.Band(0, 22_050);

    @Override
    public boolean recognises(TextFile file) {
        return file.text().lines().anyMatch(line -> HEADER.matcher(line).find() && !Character.isDigit(line.charAt(0)));
    }

    @Override
    public void read(TextFile file, Regions regions) throws MalformedFileException {
        Table table = table(file);
        Header header = table.header();
        LabelColumns labels = LabelColumns.of(
                table, index -> !RAVENS_OWN.matcher(header.names().get(index)).matches());
        Set<List<Object>> seen = new HashSet<>();
        for (Row row : table.rows()) {
            SingleRecording.require(row, table.rows().getFirst(), header.indexOf("begin-file|begin-path"));
            TimeSpan span = span(table, row);
            TimedLabel.Band band = Bands.under(table, row, LOW, HIGH);
            TimedLabel region = new TimedLabel(span, labels.of(row), UNSET.equals(band) ? null : band);
            if (seen.add(List.of(table.cell(row, "selection"), span, region.label()))) {
                regions.add(row.place(), region);
            }
        }
    }

    @Override
    public String write(Annotation annotation, Omissions omissions) {
        omissions.recordLabel();
        StringBuilder text = new StringBuilder(
                "Selection\tView\tChannel\tBegin Time (s)\tEnd Time (s)\tLow Freq (Hz)\tHigh Freq (Hz)\tAnnotation\n");
        int selection = 0;
        for (TimedLabel region : annotation.regions()) {
            TimedLabel.Band band = requireNonNullElse(region.band(), UNSET);
            selection++;
            text.append(String.format(
                    Locale.ROOT,
                    "%d\tSpectrogram 1\t1\t%.9f\t%.9f\t%.3f\t%.3f\t%s\n",
                    selection,
                    region.start(),
                    region.end(),
                    band.low(),
                    band.high(),
                    region.label()));
        }
        return text.toString();
    }

    /** Raven writes tabs and never quotes. Anything else has been through a spreadsheet. */
    private static Table table(TextFile file) throws MalformedFileException {
        boolean plain = file.text()
                .lines()
                .filter(HEADER.asPredicate())
                .limit(1)
                .anyMatch(line -> line.contains("\t") && !line.contains("\""));
        return plain
                ? Table.among(file.place(), file.rows(line -> List.of(line.split("\t", -1))), BEGIN, END)
                : Table.read(file, BEGIN, END);
    }

    static boolean isHeader(Header header) {
        return header.indexOf(BEGIN) >= 0 && header.indexOf(END) >= 0;
    }

    /** When files are opened as a sequence, times run on through them all, and the offset is the time within the file. */
    private static TimeSpan span(Table table, Row row) throws MalformedFileException {
        TimeSpan span =
                Spans.of(row, table.header().indexOf(BEGIN), table.header().indexOf(END));
        double shift = startOfFile(table, row);
        if (Math.abs(shift - startOfFile(table, table.rows().getFirst())) > OFFSET_SLACK_SECONDS) {
            throw row.fault(
                    "its file offset puts this selection in a second recording; save a table for each recording");
        }
        return Math.abs(shift) <= OFFSET_SLACK_SECONDS
                ? span
                : Spans.lasting(row.place(), TimeNotation.sum(span.start(), -shift), span.seconds());
    }

    private static double startOfFile(Table table, Row row) throws MalformedFileException {
        String offset = table.cell(row, FILE_OFFSET);
        return offset.isEmpty()
                ? 0
                : TimeNotation.seconds(row.place(), table.cell(row, BEGIN), "start time")
                        - row.place().number(offset, "file offset");
    }
}
