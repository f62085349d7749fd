package org.auscult.corpus.layout;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summarizingDouble;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Source;
import org.auscult.corpus.Subject;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.AudioFinder;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Table;

/** Any audio, described by a table with a row for each recording. */
final class TableLayout implements Layout {

    static final String NAME = "table";

    /** One person's ages may differ by as much between the visits of a study. */
    private static final double LARGEST_AGE_GAP_YEARS = 5;

    private final Path file;
    private final Table table;
    private final TableColumns columns;

    TableLayout(Path file) throws IOException {
        this.file = file;
        this.table = Table.read(file, Column.FILE.headers(), Column.PATIENT.headers(), Column.LABEL.headers());
        this.columns = new TableColumns(table.header());
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Source source() {
        return new Source(FileNames.of(file), "Recordings labelled in " + FileNames.of(file), "Not stated");
    }

    @Override
    public List<LabelledRecording> read(Folder folder, Warnings warnings) throws IOException {
        if (table.rows().isEmpty()) {
            throw table.header().row().fault("there are no rows under the header");
        }
        columns.warnOfChoices(warnings);
        AudioFinder finder = new AudioFinder(folder);
        Map<Path, LabelledRecording> recordings = new LinkedHashMap<>();
        List<TableRow> rows = table.rows().stream()
                .map(row -> new TableRow(columns, row, warnings))
                .toList();
        for (TableRow row : rows) {
            Optional<Path> audio = finder.find(row.file(), row.place());
            if (audio.isEmpty()) {
                row.warn("Rows left out because their audio was not found", Column.FILE);
                continue;
            }
            LabelledRecording recording = row.recording(audio.get());
            LabelledRecording earlier = recordings.putIfAbsent(audio.get(), recording);
            if (recording.equals(earlier)) {
                row.warn("Rows left out because they repeat an earlier one", Column.FILE);
            } else if (earlier != null) {
                throw row.place()
                        .fault(row.file() + " is in an earlier row too, with conflicting values; keep one of them");
            }
        }
        if (recordings.isEmpty()) {
            TableRow first = rows.getFirst();
            throw first.place()
                    .fault("neither " + first.file() + " nor any other file of the table is in " + folder.root()
                            + "; give the folder that holds the audio");
        }
        warnOfLookalikes(recordings.values(), warnings);
        warnOfSharedIds(recordings.values(), warnings);
        return List.copyOf(recordings.values());
    }

    private static void warnOfSharedIds(Collection<LabelledRecording> recordings, Warnings warnings) {
        String heading = "Patient ids with two sexes or far-apart ages, which may be two people";
        Map<String, List<Subject>> byId = recordings.stream()
                .map(LabelledRecording::subject)
                .collect(groupingBy(Subject::id, TreeMap::new, toList()));
        byId.forEach((id, rows) -> {
            DoubleSummaryStatistics ages = rows.stream()
                    .flatMap(subject -> Stream.ofNullable(subject.age()))
                    .collect(summarizingDouble(age -> age));
            List<String> conflicts = new ArrayList<>();
            if (rows.stream()
                            .map(Subject::sex)
                            .filter(Objects::nonNull)
                            .distinct()
                            .count()
                    > 1) {
                conflicts.add("female and male");
            }
            if (ages.getMax() - ages.getMin() > LARGEST_AGE_GAP_YEARS) {
                conflicts.add("ages " + Numbers.plain(ages.getMin()) + " and " + Numbers.plain(ages.getMax()));
            }
            if (!conflicts.isEmpty()) {
                warnings.add(heading, id + " (" + String.join(", ", conflicts) + ")");
            }
        });
    }

    /** Spreadsheets drop leading zeros, which would let one person reach both sides of a split. */
    private static void warnOfLookalikes(Collection<LabelledRecording> recordings, Warnings warnings) {
        Map<String, String> ids = new HashMap<>();
        for (LabelledRecording recording : recordings) {
            String id = recording.subject().id();
            String similar = ids.computeIfAbsent(id.replaceAll("(?<!\\d)0+(?=\\d)|\\h", ""), unused -> id);
            if (!similar.equals(id)) {
                warnings.add(
                        "Patient ids that differ only in zeros or spaces, kept as different people",
                        similar + " and " + id);
            }
        }
    }
}
