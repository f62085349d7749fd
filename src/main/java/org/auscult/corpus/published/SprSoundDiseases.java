package org.auscult.corpus.published;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.Table;
import org.auscult.corpus.vocabulary.ClassNames;
import org.jspecify.annotations.Nullable;

/** Each child's disease, from SPRSound's patient summaries. Later releases add summaries of their own. */
final class SprSoundDiseases {

    private static final String PATIENT = "patient-num";
    private static final String DISEASE = "disease";
    private static final Map<String, String> SPELLINGS = Map.of(
            "control-group", ClassNames.HEALTHY,
            "pneumonia-non-severe", "pneumonia",
            "pneumonia-severe", "pneumonia",
            "bronchiectasia", "bronchiectasis",
            "acute-upper-respiratory-infection", "urti",
            "other-respiratory-diseases", "other-respiratory");

    private final Map<String, Set<String>> byPatient = new HashMap<>();
    private final Warnings warnings;

    SprSoundDiseases(Folder folder, Warnings warnings) throws IOException {
        this.warnings = warnings;
        for (Path file : folder.tablesNamed(".*patient-summary")) {
            Table table = Table.read(file, PATIENT, DISEASE);
            for (Row row : table.rows()) {
                String patient = key(table.cell(row, PATIENT));
                String disease = ClassNames.of(table.cell(row, DISEASE), SPELLINGS);
                if (!patient.isEmpty() && !disease.matches("|nan|unknown")) {
                    byPatient
                            .computeIfAbsent(patient, unused -> new TreeSet<>())
                            .add(disease);
                }
            }
        }
    }

    boolean isEmpty() {
        return byPatient.isEmpty();
    }

    @Nullable
    String of(String patient) {
        List<String> diseases = List.copyOf(byPatient.getOrDefault(key(patient), Set.of()));
        if (diseases.size() > 1) {
            warnings.add("Children whose summaries name different diseases, left unlabelled", patient + " " + diseases);
        }
        return diseases.size() == 1 ? diseases.getFirst() : null;
    }

    /** The summaries hold ids as numbers, and the file names as text. */
    private static String key(String patient) {
        return patient.replaceAll("^0+(?=\\d)|[.,]0$", "");
    }
}
