package org.auscult.corpus;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.Table;
import org.auscult.corpus.text.Words;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** One row of a label table. A doubtful patient or split is refused; a doubtful detail is left unknown, with a warning. */
final class TableRow {

    static final String FILE = "file|filename|file-name|audio|audio-file|recording|path";
    static final String PATIENT = "patient|patient-id|patientid|subject|subject-id";
    static final String LABEL = "label|diagnosis|class";
    static final String SITE = "site";
    static final String DEVICE = "device";
    static final String AGE = "age|age-years";
    static final String SEX = "sex|gender";
    static final String SPLIT = "split";
    static final String FINDINGS = "findings";
    static final String TIMED_FINDINGS = "timed-findings";
    static final String POOR_QUALITY = "poor-quality";
    static final String TIMED_SEGMENTS = "timed-segments";
    static final String SYSTOLIC_TIMING = "systolic-murmur-timing";
    static final String DIASTOLIC_TIMING = "diastolic-murmur-timing";
    static final String MURMUR_GRADE = "murmur-grade";

    private static final Pattern NOTHING = Pattern.compile("(?i)|#?n/?a|nan|null|\\?|[-–—]");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+");

    private final Table table;
    private final Row row;
    private final Warnings warnings;

    TableRow(Table table, Row row, Warnings warnings) {
        this.table = table;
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
                detail(AGE, Vocabulary::age, "Ages that are not a number of years, left unknown"),
                detail(SEX, Vocabulary::sex, "Sexes that are not female or male, left unknown"));
        ChestSite site =
                detail(SITE, Vocabulary::site, "Sites that are not a name such as posterior-left, left unknown");
        String device = Words.slug(value(DEVICE));
        return new LabelledRecording(audio, subject, labels(), site, device.isEmpty() ? "unknown" : device, side());
    }

    void warn(String heading, String column) {
        warnings.add(heading, row.place().lastPart() + ", \"" + table.cell(row, column) + "\"");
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
        List<MarkedSpan> spans = FindingCells.spans(value(TIMED_FINDINGS), row.place());
        Set<String> findings = new HashSet<>(FindingCells.findings(value(FINDINGS)));
        spans.forEach(marked -> findings.addAll(marked.findings()));
        return new Labels(
                label(),
                value(FINDINGS).isEmpty() && spans.isEmpty() ? null : findings,
                spans,
                poorQuality(),
                FindingCells.segments(value(TIMED_SEGMENTS), row.place()),
                murmur());
    }

    private Murmur murmur() {
        String timings = "Murmur timings that are not early, mid, late or holo, left unknown";
        return new Murmur(
                detail(SYSTOLIC_TIMING, MurmurCells::timing, timings),
                detail(DIASTOLIC_TIMING, MurmurCells::timing, timings),
                detail(MURMUR_GRADE, MurmurCells::grade, "Murmur grades that are not 1 to 6, left unknown"));
    }

    private boolean poorQuality() throws MalformedFileException {
        return switch (Words.fold(value(POOR_QUALITY))) {
            case "", "no", "false", "0" -> false;
            case "yes", "true", "1" -> true;
            default -> throw row.fault("poor quality must be yes or no, not \"" + value(POOR_QUALITY) + "\"");
        };
    }

    private @Nullable String label() throws MalformedFileException {
        refuseFormulaError(LABEL);
        String typed = table.cell(row, LABEL);
        if (typed.matches("[+-]")) {
            throw row.fault(
                    "the label \"" + typed + "\" is ambiguous; write the class as a word, or leave the cell empty");
        }
        // Signs would vanish from a slug, and join COVID+ with COVID-, or -1 with 1.
        String spelt = value(LABEL)
                .replaceFirst("\\+\\)?$", " positive")
                .replaceFirst("[-−–]\\)?$", " negative")
                .replaceFirst("^[-−](?=\\d)", "minus ");
        String label = Vocabulary.diagnosis(spelt);
        if (spelt.contains("?")) {
            warn("Labels with a question mark, read as certain", LABEL);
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
            default -> throw row.fault("the split must be train or test, not \"" + value(SPLIT) + "\"");
        };
    }

    /** An unquoted 3,5 pushes the later cells along, which the row's width hides if its last cell is empty. */
    private void refuseSplitAge() throws MalformedFileException {
        int age = table.header().indexOf(AGE);
        String both = row.cell(age) + "," + row.cell(age + 1);
        if (row.cells().size() > table.header().names().size() && both.matches("\\d+,\\d{1,2}")) {
            throw row.fault(
                    "the age " + both + " has a decimal comma that cuts it in two; put quotation marks around it");
        }
    }

    private void refuseFormulaError(String column) throws MalformedFileException {
        if (value(column).matches("#[A-Z/0]+[!?]")) {
            throw row.fault(value(column) + " is the error of a spreadsheet formula, not a value");
        }
    }

    private <T> @Nullable T detail(String column, Function<String, @Nullable T> parser, String heading) {
        T detail = parser.apply(value(column));
        if (detail == null && !value(column).matches("(?i)|unknown|other")) {
            warn(heading, column);
        }
        return detail;
    }

    private String required(String column, String fault) throws MalformedFileException {
        refuseFormulaError(column);
        if (value(column).isEmpty()) {
            throw row.fault(fault);
        }
        return value(column);
    }

    private String value(String column) {
        String cell = table.cell(row, column);
        return NOTHING.matcher(cell).matches() ? "" : cell;
    }
}
