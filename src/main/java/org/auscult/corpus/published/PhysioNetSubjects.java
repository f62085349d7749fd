package org.auscult.corpus.published;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.auscult.corpus.Subject;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.Table;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.Demographics;

/** Who is in each recording of PhysioNet 2016, as far as its optional online appendix tells. */
final class PhysioNetSubjects {

    private static final String RECORD = "challenge-record-name";

    /** The subject in the original names of training-a ({@code C45S1}), b ({@code S34f2_data}) and c ({@code id7}). */
    private static final Pattern SUBJECT_IN_NAME = Pattern.compile("^(c\\d+(?=s\\d)|s\\d+(?=f\\d)|id\\d+)");

    private final Map<String, Subject> byRecord = new HashMap<>();
    private final Warnings warnings;

    PhysioNetSubjects(Folder folder, Warnings warnings) throws IOException {
        this.warnings = warnings;
        for (Path file : folder.tablesNamed("online-appendix-training-set")) {
            try {
                Table table = Table.read(file, RECORD);
                table.rows().stream()
                        .filter(row -> !table.cell(row, RECORD).isEmpty())
                        .forEach(row -> add(table, row));
            } catch (MalformedFileException e) {
                warnings.add("Tables that could not be read, and were ignored", String.valueOf(e.getMessage()));
            }
        }
    }

    /** Where nothing says who was recorded, the recording stands for the person. */
    Subject of(String record) {
        Subject alone = new Subject(id(record), null, null);
        Subject subject = byRecord.getOrDefault(record, alone);
        if (byRecord.isEmpty()) {
            warnings.add("There are no subject ids, so each file counts as a patient, and one person may be on both"
                    + " sides of a split. Online Appendix_training set.csv has most of them.");
        } else if (subject.id().equals(alone.id())) {
            warnings.add("Recordings whose subject the appendix does not tell, each counted as a patient", record);
        }
        return subject;
    }

    private void add(Table table, Row row) {
        String record = FileNames.key(table.cell(row, RECORD));
        // Each training folder numbers its subjects anew, and a record's name begins with the folder's letter.
        String person = person(table, row)
                .map(name -> record.replaceAll("\\d", "") + "-" + name)
                .orElse(record);
        Double age = Demographics.age(table.cell(row, "age-year"));
        byRecord.putIfAbsent(
                record,
                new Subject(
                        id(person), age == null || age == 0 ? null : age, Demographics.sex(table.cell(row, "gender"))));
    }

    /** Training-e is cut from longer raw records, which its normal and its abnormal group each number from 1. */
    private static Optional<String> person(Table table, Row row) {
        String group =
                number(table.cell(row, "class-1-normal-1-abnormal")).equals(Optional.of("1")) ? "abnormal-" : "normal-";
        return number(table.cell(row, "subject-id"))
                .or(() -> SUBJECT_IN_NAME
                        .matcher(Words.fold(table.cell(row, "original-record-name")))
                        .results()
                        .map(MatchResult::group)
                        .findFirst())
                .or(() -> number(table.cell(row, "raw-record")).map(raw -> group + raw));
    }

    private static Optional<String> number(String cell) {
        return Numbers.parse(cell).map(Numbers::plain);
    }

    private static String id(String person) {
        return PhysioNetLayout.NAME + "/" + person;
    }
}
