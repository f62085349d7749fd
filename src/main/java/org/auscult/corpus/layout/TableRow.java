package org.auscult.corpus.layout;

import static java.util.stream.Collectors.joining;
import static org.auscult.corpus.layout.Column.AGE;
import static org.auscult.corpus.layout.Column.DEVICE;
import static org.auscult.corpus.layout.Column.DIASTOLIC_TIMING;
import static org.auscult.corpus.layout.Column.FILE;
import static org.auscult.corpus.layout.Column.FINDINGS;
import static org.auscult.corpus.layout.Column.LABEL;
import static org.auscult.corpus.layout.Column.MURMUR_GRADE;
import static org.auscult.corpus.layout.Column.PATIENT;
import static org.auscult.corpus.layout.Column.POOR_QUALITY;
import static org.auscult.corpus.layout.Column.SEX;
import static org.auscult.corpus.layout.Column.SITE;
import static org.auscult.corpus.layout.Column.SPLIT;
import static org.auscult.corpus.layout.Column.SYSTOLIC_TIMING;
import static org.auscult.corpus.layout.Column.TIMED_FINDINGS;
import static org.auscult.corpus.layout.Column.TIMED_SEGMENTS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.auscult.base.Slugs;
import org.auscult.base.Text;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Murmur;
import org.auscult.corpus.Side;
import org.auscult.corpus.Subject;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.ClassNames;
import org.auscult.corpus.vocabulary.Demographics;
import org.auscult.corpus.vocabulary.SiteNames;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/** One row of a label table. A doubtful patient or split is refused; a doubtful detail is left unknown, with a warning. */
final class TableRow {

    private static final Pattern NOTHING = Pattern.compile("(?i)|#?n/?a|nan|null|\\?|[-–—]");

    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+");

    /** Names as {@link TableWriter} writes them. */
    private static final Pattern WRITTEN = Pattern.compile("'?[-+\\p{L}\\p{M}\\p{N}&&\\P{Lu}]*[\\p{L}\\p{M}\\p{N}]");

    private final TableColumns columns;
    private final Row row;
    private final Warnings warnings;

    TableRow(TableColumns columns, Row row, Warnings warnings) {
        this.columns = columns;
        this.row = row;
        this.warnings = warnings;
    }

    Place place() {
        return row.place();
    }

    /** Those that name a file in this row. */
    List<Integer> fileColumns() throws MalformedFileException {
        List<Integer> filled = new ArrayList<>();
        for (int index : columns.all(FILE)) {
            if (!valueAt(index).isEmpty()) {
                filled.add(index);
            }
        }
        if (filled.isEmpty() && columns.all(FILE).size() == 1) {
            throw row.fault("the file name is missing");
        }
        return filled;
    }

    String cell(int index) {
        return row.cell(index);
    }

    /** @param fileColumn where the row names the audio, or -1; among several, its header may tell the site */
    LabelledRecording recording(Path audio, String patient, int fileColumn) throws MalformedFileException {
        refuseSplitAge();
        Subject subject = new Subject(
                patient,
                detail(AGE, Demographics::age, "Ages that are not a number of years, left unknown"),
                detail(SEX, Demographics::sex, "Sexes that are not female or male, left unknown"));
        ChestSite site = detail(
                SITE,
                cell -> SiteNames.inCell(cell).orElse(null),
                "Sites that are not a name such as posterior-left, left unknown");
        if (site == null && columns.all(FILE).size() > 1) {
            site = SiteNames.inCell(columns.headerAt(fileColumn)).orElse(null);
        }
        String device = Words.slug(value(DEVICE));
        return new LabelledRecording(audio, subject, labels(), site, device.isEmpty() ? "unknown" : device, side());
    }

    private void warn(String heading, Column column) {
        warnOf(heading, row.cell(columns.indexOf(column)));
    }

    void warnOf(String heading, String text) {
        warnings.add(heading, row.place().lastPart() + ", " + Text.quoted(text));
    }

    String typedPatient() throws MalformedFileException {
        String id = valueAt(columns.indexOf(PATIENT));
        if (id.isEmpty()) {
            throw row.fault("the patient is missing; without one, a split cannot keep each person on one side");
        }
        if (SCIENTIFIC.matcher(id).matches()) {
            throw row.fault("a spreadsheet has rounded the patient id to " + id
                    + "; format the column as text and save it again");
        }
        return id.replaceFirst("^(\\d+)[.,]0$", "$1");
    }

    String patient() throws MalformedFileException {
        String id = typedPatient();
        return Origins.qualified(id).orElse(Origins.TABLE + "/" + Words.fold(id));
    }

    private Labels labels() throws MalformedFileException {
        String heardAnywhere = valueAt(columns.indexOf(FINDINGS));
        Labels labels = new Labels(
                label(),
                null,
                List.of(),
                poorQuality(),
                TimedCells.segments(value(TIMED_SEGMENTS), row.place()),
                murmur());
        List<TimedLabel> timed = TimedCells.findings(value(TIMED_FINDINGS), row.place());
        List<TimedLabel> spans = timed.stream()
                .flatMap(region ->
                        findings(region.label()).map(heard -> TimedLabel.ofFindings(region.span(), heard)).stream())
                .toList();
        Optional<Set<String>> overall = heardAnywhere.isEmpty()
                ? Optional.of(Set.<String>of()).filter(none -> !timed.isEmpty())
                : findings(heardAnywhere);
        if (overall.isEmpty() || spans.size() < timed.size()) {
            return labels;
        }
        Set<String> findings = new HashSet<>(overall.get());
        spans.forEach(marked -> findings.addAll(marked.findings()));
        return labels.withFindings(findings, spans);
    }

    private Optional<Set<String>> findings(String text) {
        Optional<Set<String>> findings =
                isExported(text) ? Optional.of(FindingCells.written(text)) : FindingCells.typed(text);
        if (findings.isEmpty()) {
            warnOf("Findings that are not understood, left unknown", text);
        } else if (!Finding.learnedIn(SoundKind.LUNG).containsAll(findings.get())) {
            warnOf("Findings that count as neither wheeze nor crackle, kept under their own names", text);
        }
        return findings;
    }

    /** An export's names are final, so that it imports as the dataset that it was made from. */
    private boolean isExported(String text) {
        return columns.areThoseOfAnExport()
                && Origins.qualified(value(PATIENT)).isPresent()
                && WRITTEN.matcher(text).matches();
    }

    private Murmur murmur() {
        String timings = "Murmur timings that are not early, mid, late or holo, left unknown";
        return new Murmur(
                detail(SYSTOLIC_TIMING, Murmur::timingOf, timings),
                detail(DIASTOLIC_TIMING, Murmur::timingOf, timings),
                detail(MURMUR_GRADE, Murmur::gradeOf, "Murmur grades that are not 1 to 6, left unknown"));
    }

    private boolean poorQuality() throws MalformedFileException {
        return flag(value(POOR_QUALITY))
                .orElseThrow(
                        () -> row.fault("poor quality must be yes or no, not " + Text.quoted(value(POOR_QUALITY))));
    }

    private @Nullable String label() throws MalformedFileException {
        String typed = columns.all(LABEL).size() > 1 ? joinedLabels() : singleLabel();
        if (typed.contains("?")) {
            warnOf("Labels with a question mark, left unlabelled", typed);
            return null;
        }
        String label = isExported(typed) ? ClassNames.of(typed) : ClassNames.ofCell(typed);
        return ClassNames.isNone(label) ? null : label;
    }

    private String singleLabel() throws MalformedFileException {
        int index = columns.indexOf(LABEL);
        if (row.cell(index).matches("[+-]")) {
            throw row.fault("the label " + Text.quoted(row.cell(index))
                    + " is ambiguous; write the class as a word, or leave the cell empty");
        }
        return valueAt(index);
    }

    /** Each of several columns holds a diagnosis, or each says whether its header is one. */
    private String joinedLabels() throws MalformedFileException {
        boolean flags = columns.all(LABEL).stream()
                .anyMatch(index -> Numbers.parse(row.cell(index)).isPresent());
        List<String> names = new ArrayList<>();
        for (int index : columns.all(LABEL)) {
            String cell = row.cell(index).equals("?") ? "?" : valueAt(index);
            Optional<Boolean> flag = flag(cell);
            if (flag.isEmpty() && flags && !cell.equals("?")) {
                throw row.fault(Text.quoted(columns.headerAt(index)) + " must be 0 or 1, not " + Text.quoted(cell));
            }
            names.add(flag.map(set -> set ? columns.headerAt(index) : "").orElse(cell));
        }
        return names.stream().filter(name -> !name.isEmpty()).collect(joining("; "));
    }

    private static Optional<Boolean> flag(String cell) {
        return switch (Numbers.parse(cell).map(Numbers::plain).orElse(Words.fold(cell))) {
            case "1", "yes", "y", "true", "x" -> Optional.of(true);
            case "0", "no", "n", "false", "" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    private @Nullable Side side() throws MalformedFileException {
        String name = Words.slug(value(SPLIT));
        if (name.isEmpty()) {
            return null;
        }
        Side side = Side.called(name)
                .orElseThrow(() -> row.fault("the split must be train or test, not " + Text.quoted(value(SPLIT))));
        if (!name.startsWith(Slugs.of(side))) {
            warn("Validation rows, put in the training part, from which validation patients are drawn", SPLIT);
        }
        return side;
    }

    /** An unquoted 3,5 pushes the later cells along, which the row's width hides if its last cell is empty. */
    private void refuseSplitAge() throws MalformedFileException {
        int age = columns.indexOf(AGE);
        String both = row.cell(age) + "," + row.cell(age + 1);
        if (row.cells().size() > columns.count() && both.matches("\\d+,\\d{1,2}")) {
            throw row.fault(
                    "the age " + both + " has a decimal comma that cuts it in two; put quotation marks around it");
        }
    }

    private <T> @Nullable T detail(Column column, Function<String, @Nullable T> parser, String heading) {
        T detail = parser.apply(value(column));
        if (detail == null && !value(column).matches("(?i)|unknown|other")) {
            warn(heading, column);
        }
        return detail;
    }

    private String value(Column column) {
        String cell = row.cell(columns.indexOf(column));
        return NOTHING.matcher(cell).matches() ? "" : cell;
    }

    /** For the cells on which a label rests. */
    private String valueAt(int index) throws MalformedFileException {
        String cell = row.cell(index);
        if (cell.matches("#[A-Z/0]+[!?]")) {
            throw row.fault(cell + " is the error of a spreadsheet formula, not a value");
        }
        return NOTHING.matcher(cell).matches() ? "" : cell;
    }
}
