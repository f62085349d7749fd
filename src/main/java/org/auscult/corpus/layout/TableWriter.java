package org.auscult.corpus.layout;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.auscult.base.Slugs;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Murmur;
import org.auscult.corpus.Subject;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.SpreadsheetText;
import org.jspecify.annotations.Nullable;

/** Writes the label table that {@link Corpora} reads back as the same recordings. */
public final class TableWriter {
    static final List<String> COLUMNS = List.of(
            "file",
            "patient",
            "label",
            "site",
            "device",
            "age",
            "sex",
            "split",
            "findings",
            "timed_findings",
            "poor_quality");

    /** Written only if some recording fills one of them. */
    private static final List<String> HEARTBEAT_COLUMNS =
            List.of("timed_segments", "systolic_murmur_timing", "diastolic_murmur_timing", "murmur_grade");

    private TableWriter() {}

    /** The recordings' paths are written as they are, and so should start from the table's folder. */
    public static String csv(List<LabelledRecording> recordings) throws IOException {
        var text = new StringBuilder().append(SpreadsheetText.BYTE_ORDER_MARK);
        try (var csv = new CSVPrinter(text, CSVFormat.DEFAULT)) {
            boolean heartbeats = recordings.stream()
                    .map(LabelledRecording::labels)
                    .anyMatch(labels -> labels.segments() != null || labels.murmur() != null);
            csv.printRecord(Stream.concat(COLUMNS.stream(), heartbeats ? HEARTBEAT_COLUMNS.stream() : Stream.empty()));
            for (LabelledRecording recording : recordings) {
                csv.printRecord(Stream.concat(
                        cells(recording).stream(), heartbeats ? heartbeatCells(recording.labels()) : Stream.empty()));
            }
        }
        return text.toString();
    }

    private static List<String> cells(LabelledRecording recording) {
        Subject subject = recording.subject();
        Labels labels = recording.labels();
        return List.of(
                text(recording.audio().toString()),
                text(subject.id()),
                text(labels.diagnosis()),
                recording.site() == null ? "" : recording.site().slug(),
                text(recording.device()),
                subject.age() == null ? "" : Numbers.plain(subject.age()),
                text(subject.sex()),
                slug(recording.side()),
                labels.findings() == null ? "" : text(FindingCells.write(labels.findings())),
                text(TimedCells.writeFindings(labels.spans())),
                labels.poorQuality() ? "yes" : "");
    }

    private static Stream<String> heartbeatCells(Labels labels) {
        Murmur murmur = requireNonNullElse(labels.murmur(), new Murmur(null, null, null));
        return Stream.of(
                text(TimedCells.writeSegments(requireNonNullElse(labels.segments(), List.of()))),
                slug(murmur.systolic()),
                slug(murmur.diastolic()),
                Objects.toString(murmur.grade(), ""));
    }

    private static String slug(@Nullable Enum<?> constant) {
        return constant == null ? "" : Slugs.of(constant);
    }

    /** The apostrophe is lost again when a name is read as a slug. */
    private static String text(@Nullable String value) {
        return value == null ? "" : SpreadsheetText.cell(value);
    }
}
