package org.auscult.corpus.layout;

import static java.util.Objects.requireNonNullElse;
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
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.MissingColumnException;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Table;

/** Any audio, described by a table with a row for each recording, or for each patient or visit with all their recordings. */
final class TableLayout implements Layout {

    static final String NAME = "table";

    private static final String WITHOUT_AUDIO = "Rows left out because their audio was not found";

    /** One person's ages may differ by as much between the visits of a study. */
    private static final double LARGEST_AGE_GAP_YEARS = 5;

    private final Path file;
    private final AudioFinder finder;
    private final NamedColumns named;
    private final Table table;
    private final TableColumns columns;

    /** Refuses a table that has no labels, or neither files nor patients. */
    TableLayout(Path file, NamedColumns named, Folder folder) throws IOException {
        this.file = file;
        this.named = named;
        this.finder = new AudioFinder(folder);
        this.table = tableIn(file, named);
        this.columns = new TableColumns(table, named, finder);
        if (!columns.has(Column.FILE) && !columns.has(Column.PATIENT)) {
            throw new MissingColumnException(table.header().row().place(), List.of("file", "patient"));
        }
    }

    /** The more columns are asked for, the less likely a title is to pass for the header. */
    private static Table tableIn(Path file, NamedColumns named) throws IOException {
        try {
            return Table.read(file, named.required(Column.FILE, Column.PATIENT, Column.LABEL));
        } catch (MissingColumnException e) {
            return Table.read(file, named.required(Column.LABEL));
        }
    }

    /** By their headers, which the tables that come with published datasets lack. */
    boolean hasFilesAndPatients() {
        return Stream.of(Column.FILE, Column.PATIENT)
                .allMatch(column -> table.header().indexOf(String.join("|", named.headersOf(column))) >= 0);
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
        if (!columns.has(Column.PATIENT)) {
            warnings.add(Origins.PATIENTS_UNKNOWN + " If a column holds the patients, name it.");
        }
        List<TableRow> rows = table.rows().stream()
                .map(row -> new TableRow(columns, row, warnings))
                .toList();
        Map<Path, LabelledRecording> recordings = new LinkedHashMap<>();
        if (columns.has(Column.FILE)) {
            readByFile(rows, folder, recordings);
        } else {
            readByPatient(rows, PatientFiles.of(rows, folder, warnings), recordings);
        }
        if (columns.has(Column.PATIENT)) {
            warnOfLookalikes(recordings.values(), warnings);
            warnOfSharedIds(recordings.values(), warnings);
        }
        return List.copyOf(recordings.values());
    }

    private void readByFile(List<TableRow> rows, Folder folder, Map<Path, LabelledRecording> recordings)
            throws MalformedFileException {
        for (TableRow row : rows) {
            // The files of one row are one person's, even if nothing says whose.
            Path firstOfRow = null;
            for (int column : row.fileColumns()) {
                Optional<Path> audio = finder.find(row.cell(column), row.place());
                if (audio.isEmpty()) {
                    row.warnOf(WITHOUT_AUDIO, row.cell(column));
                } else {
                    firstOfRow = requireNonNullElse(firstOfRow, audio.get());
                    String patient = columns.has(Column.PATIENT)
                            ? row.patient()
                            : Origins.unknownPatient(folder.shortNameOf(firstOfRow));
                    add(row, row.recording(audio.get(), patient, column), row.cell(column), recordings);
                }
            }
        }
        if (recordings.isEmpty()) {
            TableRow first = rows.getFirst();
            throw first.place()
                    .fault("neither " + first.cell(columns.indexOf(Column.FILE))
                            + " nor any other file of the table is in " + folder.root()
                            + "; give the folder that holds the audio");
        }
    }

    private static void readByPatient(List<TableRow> rows, PatientFiles files, Map<Path, LabelledRecording> recordings)
            throws MalformedFileException {
        for (TableRow row : rows) {
            List<Path> own = files.of(row);
            if (own.isEmpty()) {
                row.warnOf(WITHOUT_AUDIO, row.typedPatient());
            }
            for (Path audio : own) {
                add(row, row.recording(audio, row.patient(), -1), row.typedPatient(), recordings);
            }
        }
    }

    private static void add(
            TableRow row, LabelledRecording recording, String name, Map<Path, LabelledRecording> recordings)
            throws MalformedFileException {
        LabelledRecording earlier = recordings.putIfAbsent(recording.audio(), recording);
        if (recording.equals(earlier)) {
            row.warnOf("Rows left out because they repeat an earlier one", name);
        } else if (earlier != null) {
            throw row.place().fault(name + " is in an earlier row too, with conflicting values; keep one of them");
        }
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
