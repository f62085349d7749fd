package org.auscult.corpus.published;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.auscult.base.Text;
import org.auscult.corpus.Side;
import org.auscult.corpus.Subject;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.text.Fields;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.ClassNames;
import org.auscult.corpus.vocabulary.Demographics;
import org.jspecify.annotations.Nullable;

/** ICBHI's lists of diagnoses, of ages and sexes, and of the official split. Any of them may be absent. */
final class IcbhiLists {

    private static final Pattern KEY = Pattern.compile("\\d+(_|$)");

    private final Map<String, Row> diagnoses;
    private final Map<String, Row> demographics;
    private final Map<String, Row> split;
    private final Warnings warnings;

    IcbhiLists(Folder folder, Warnings warnings) throws IOException {
        this.warnings = warnings;
        diagnoses = index(folder.first("ICBHI_Challenge_diagnosis.txt", "patient_diagnosis.csv"));
        demographics = index(folder.first("ICBHI_Challenge_demographic_information.txt", "demographic_info.txt"));
        split = index(folder.first("ICBHI_challenge_train_test.txt"));
        warnOfSharedPatients();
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
        String diagnosis = ClassNames.of(String.join(" ", values(row)));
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
                : new Subject(id, Demographics.age(row.cell(1)), Demographics.sex(row.cell(2)));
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
            default -> throw row.fault("expected train or test, not " + Text.quoted(row.cell(1)));
        };
    }

    /** From the list itself, since a partial copy may hold only one side of such a patient. */
    private void warnOfSharedPatients() {
        Map<String, String> sides = new HashMap<>();
        for (Row row : split.values()) {
            String patient = row.cell(0).replaceFirst("_.*", "");
            if (!sides.computeIfAbsent(patient, unused -> row.cell(1)).equalsIgnoreCase(row.cell(1))) {
                warnings.add("Patients whom the official list puts in both train and test", patient);
            }
        }
    }

    private static Map<String, Row> index(Optional<Path> file) throws IOException {
        Map<String, Row> rows = new TreeMap<>();
        for (Row row : file.isEmpty() ? List.<Row>of() : Fields.under(TextFile.read(file.get()), KEY)) {
            Row earlier = rows.put(withoutDevice(row.cell(0)), row);
            if (earlier != null && !values(earlier).equals(values(row))) {
                throw row.fault(row.cell(0) + " is already listed, with other values");
            }
        }
        return rows;
    }

    private static List<String> values(Row row) {
        return row.cells().subList(1, row.width());
    }

    private static String withoutDevice(String name) {
        return Words.fold(name).replaceFirst("_[^_]*$", "");
    }
}
