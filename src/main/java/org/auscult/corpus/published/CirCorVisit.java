package org.auscult.corpus.published;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Murmur;
import org.auscult.corpus.Subject;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.text.Numbers;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.Table;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.Demographics;
import org.auscult.label.Finding;
import org.auscult.label.TimedLabel;

/**
 * What CirCor says about one id, which is one visit of a patient.
 *
 * @param fields the values, each under the slug of its name
 */
record CirCorVisit(String id, Map<String, String> fields) {

    static final String TABLE = "training_data.csv";

    private static final String ID = "patient-id";

    /** CirCor gives only an age group. These are near the middle of each, in years. */
    private static final Map<String, Double> TYPICAL_AGES =
            Map.of("neonate", 0.04, "infant", 0.5, "child", 6.0, "adolescent", 15.0, "young-adult", 20.0);

    /** The rows of the dataset's table, by id. */
    static Map<String, CirCorVisit> listedIn(Folder folder) throws IOException {
        Map<String, CirCorVisit> visits = new HashMap<>();
        for (Path file : folder.all(TABLE)) {
            Table table = Table.read(file, ID, "murmur", "murmur-locations");
            for (Row row : table.rows()) {
                Map<String, String> fields = new HashMap<>();
                table.header().names().forEach(column -> fields.put(column, table.cell(row, column)));
                String id = Numbers.plain(row.number(table.header().indexOf(ID), "patient id"));
                visits.putIfAbsent(id, new CirCorVisit(id, fields));
            }
        }
        return visits;
    }

    /** From the id's own text file, which has lines such as {@code #Age: Child}. Without one, nothing is known. */
    static CirCorVisit describedIn(Folder folder, String id) throws IOException {
        Map<String, String> fields = new HashMap<>();
        Optional<Path> file = folder.first(id + ".txt");
        if (file.isPresent()) {
            for (Row row : TextFile.read(file.get()).rows(line -> List.of(line.split(":", 2)))) {
                fields.put(Words.slug(row.cell(0)), row.cell(1));
            }
        }
        return new CirCorVisit(id, fields);
    }

    /** A patient who came twice has the lower of their two ids. */
    Subject subject() {
        String lowest = Numbers.parse(fields.getOrDefault("additional-id", ""))
                .filter(other -> other < Double.parseDouble(id))
                .map(Numbers::plain)
                .orElse(id);
        return new Subject(
                CirCorLayout.NAME + "/" + lowest, TYPICAL_AGES.get(slug("age")), Demographics.sex(slug("sex")));
    }

    /** The labels of a recording at a location such as {@code av}. A murmur counts only where it was audible. */
    Labels labelsAt(String location, List<TimedLabel> segments, Warnings warnings) {
        String status = slug("murmur");
        String locations = slug("murmur-locations");
        boolean located = status.equals("present") && !locations.matches("(nan?)?");
        if (located && List.of(locations.split("-")).contains(location)) {
            return new Labels(Finding.MURMUR.slug(), null, List.of(), false, segments, murmur());
        }
        if (located || status.equals("absent")) {
            return new Labels(Labels.NO_MURMUR, null, List.of(), false, segments, null);
        }
        boolean tooPoorToJudge = status.equals("unknown");
        if (!tooPoorToJudge) {
            warnings.add("Ids left unlabelled, because nothing says whether or where they have a murmur", id);
        }
        return new Labels(null, null, List.of(), tooPoorToJudge, segments, null);
    }

    private Murmur murmur() {
        return new Murmur(
                Murmur.timingOf(slug("systolic-murmur-timing")),
                Murmur.timingOf(slug("diastolic-murmur-timing")),
                Murmur.gradeOf(slug("systolic-murmur-grading")));
    }

    private String slug(String field) {
        return Words.slug(fields.getOrDefault(field, ""));
    }
}
