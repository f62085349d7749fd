package org.auscult.corpus.layout;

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
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.auscult.base.Text;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Murmur;
import org.auscult.corpus.Side;
import org.auscult.corpus.Subject;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.text.MalformedFileException;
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

    String file() throws MalformedFileException {
        return required(FILE, "the file name is missing");
    }

    LabelledRecording recording(Path audio) throws MalformedFileException {
        refuseSplitAge();
        Subject subject = new Subject(
                patient(),
                detail(AGE, Demographics::age, "Ages that are not a number of years, left unknown"),
                detail(SEX, Demographics::sex, "Sexes that are not female or male, left unknown"));
        ChestSite site = detail(
                SITE,
                cell -> SiteNames.inCell(cell).orElse(null),
                "Sites that are not a name such as posterior-left, left unknown");
        String device = Words.slug(value(DEVICE));
        return new LabelledRecording(audio, subject, labels(), site, device.isEmpty() ? "unknown" : device, side());
    }

    void warn(String heading, Column column) {
        warnOf(heading, columns.cell(row, column));
    }

    private void warnOf(String heading, String text) {
        warnings.add(heading, row.place().lastPart() + ", " + Text.quoted(text));
    }

    private String patient() throws MalformedFileException {
        String id =
                required(PATIENT, "the patient is missing; without one, a split cannot keep each person on one side");
        if (SCIENTIFIC.matcher(id).matches()) {
            throw row.fault("a spreadsheet has rounded the patient id to " + id
                    + "; format the column as text and save it again");
        }
        return Origins.qualified(id).orElse(Origins.TABLE + "/" + Words.fold(id).replaceFirst("^(\\d+)[.,]0$", "$1"));
    }

    private Labels labels() throws MalformedFileException {
        refuseFormulaError(FINDINGS);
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
        Optional<Set<String>> overall = value(FINDINGS).isEmpty()
                ? Optional.of(Set.<String>of()).filter(none -> !timed.isEmpty())
                : findings(value(FINDINGS));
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
        return switch (Words.fold(value(POOR_QUALITY))) {
            case "", "no", "false", "0" -> false;
            case "yes", "true", "1" -> true;
            default -> throw row.fault("poor quality must be yes or no, not " + Text.quoted(value(POOR_QUALITY)));
        };
    }

    private @Nullable String label() throws MalformedFileException {
        refuseFormulaError(LABEL);
        String typed = columns.cell(row, LABEL);
        if (typed.matches("[+-]")) {
            throw row.fault("the label " + Text.quoted(typed)
                    + " is ambiguous; write the class as a word, or leave the cell empty");
        }
        String label = isExported(value(LABEL)) ? ClassNames.of(value(LABEL)) : ClassNames.ofCell(value(LABEL));
        if (value(LABEL).contains("?")) {
            warn("Labels with a question mark, left unlabelled", LABEL);
            return null;
        }
        return label.isEmpty() || label.matches("unlabell?ed") ? null : label;
    }

    private @Nullable Side side() throws MalformedFileException {
        return switch (Words.slug(value(SPLIT))) {
            case "" -> null;
            case "train", "training" -> Side.TRAIN;
            case "test", "testing" -> Side.TEST;
            case "val", "valid", "validation", "dev" -> {
                warn("Validation rows, put in the training part, from which validation patients are drawn", SPLIT);
                yield Side.TRAIN;
            }
            default -> throw row.fault("the split must be train or test, not " + Text.quoted(value(SPLIT)));
        };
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

    private void refuseFormulaError(Column column) throws MalformedFileException {
        if (value(column).matches("#[A-Z/0]+[!?]")) {
            throw row.fault(value(column) + " is the error of a spreadsheet formula, not a value");
        }
    }

    private <T> @Nullable T detail(Column column, Function<String, @Nullable T> parser, String heading) {
        T detail = parser.apply(value(column));
        if (detail == null && !value(column).matches("(?i)|unknown|other")) {
            warn(heading, column);
        }
        return detail;
    }

    private String required(Column column, String fault) throws MalformedFileException {
        refuseFormulaError(column);
        if (value(column).isEmpty()) {
            throw row.fault(fault);
        }
        return value(column);
    }

    private String value(Column column) {
        String cell = columns.cell(row, column);
        return NOTHING.matcher(cell).matches() ? "" : cell;
    }
}
