package org.auscult.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.jspecify.annotations.Nullable;

/** ICBHI's lists of diagnoses, of ages and sexes, and of the official split. Any of them may be absent. */
final class IcbhiLists {

    private static final Pattern SEPARATOR = Pattern.compile("\"?\\h*[,;\\h]\\h*\"?|\"");
    private static final Pattern SPACES = Pattern.compile("\\h+");

    private final Map<String, Row> diagnoses;
    private final Map<String, Row> demographics;
    private final Map<String, Row> split;
    private final Warnings warnings;

    IcbhiLists(Folder folder, Warnings warnings) throws IOException {
        this.warnings = warnings;
        diagnoses = index(folder.first("ICBHI_Challenge_diagnosis.txt", "patient_diagnosis.csv"), SEPARATOR);
        demographics =
                index(folder.first("ICBHI_Challenge_demographic_information.txt", "demographic_info.txt"), SPACES);
        split = index(folder.first("ICBHI_challenge_train_test.txt"), SEPARATOR);
        if (diagnoses.isEmpty()) {
            warnings.add(
                    "There are no diagnoses: the folder holds neither ICBHI_Challenge_diagnosis.txt nor patient_diagnosis.csv.");
        }
    }

    @Nullable
    String diagnosis(String patient) throws MalformedFileException {
        Row row = diagnoses.get(patient);
        if (row == null) {
            return null;
        }
        String diagnosis = Vocabulary.diagnosis(String.join(" ", row.cells().subList(1, row.width())));
        if (diagnosis.isEmpty()) {
            throw row.fault("patient " + patient + " has no diagnosis");
        }
        return diagnosis;
    }

    Subject subject(String patient) {
        String id = IcbhiLayout.NAME + "/" + patient;
        Row row = demographics.get(patient);
        return row == null
                ? new Subject(id, null, null)
                : new Subject(id, Vocabulary.age(row.cell(1)), Vocabulary.sex(row.cell(2)));
    }

    @Nullable
    Side side(String recording) throws MalformedFileException {
        Row row = split.get(withoutDevice(recording));
        if (row == null) {
            return null;
        }
        if (!row.cell(0).equalsIgnoreCase(recording)) {
            warnings.add(
                    "Recordings that the official split lists under another device, matched by the rest of the name",
                    recording + " as " + row.cell(0));
        }
        return switch (Words.fold(row.cell(1))) {
            case "train" -> Side.TRAIN;
            case "test" -> Side.TEST;
            default -> throw row.fault("expected train or test, not \"" + row.cell(1) + "\"");
        };
    }

    private static Map<String, Row> index(Optional<Path> file, Pattern separator) throws IOException {
        Map<String, Row> rows = new HashMap<>();
        if (file.isPresent()) {
            TextFile.read(file.get()).rows(separator).forEach(row -> rows.put(withoutDevice(row.cell(0)), row));
        }
        return rows;
    }

    private static String withoutDevice(String name) {
        return Words.fold(name).replaceFirst("_[^_]*$", "");
    }
}
