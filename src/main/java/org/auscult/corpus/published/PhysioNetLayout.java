package org.auscult.corpus.published;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Source;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.layout.PublishedLayout;
import org.auscult.corpus.text.Fields;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.sound.SoundKind;

/** PhysioNet/CinC 2016: a folder for each collection site, each with a REFERENCE.csv that has no header. */
public final class PhysioNetLayout implements PublishedLayout {

    static final String NAME = "physionet2016";

    private static final String REFERENCE = "REFERENCE.csv";

    /** These have a third column, in which 0 marks a recording too poor to classify. */
    private static final String WITH_QUALITY = "reference-(with)?sqi";

    private static final Pattern FILE = Pattern.compile("(?i)([a-i])\\d{4,5}");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Source source() {
        return new Source("PhysioNet/CinC Challenge 2016", "Liu et al., Physiol. Meas. 2016", "Open access");
    }

    @Override
    public SoundKind kind() {
        return SoundKind.HEART;
    }

    @Override
    public boolean recognises(Folder folder) {
        return !references(folder).isEmpty() && folder.hasAudio(FILE);
    }

    @Override
    public List<LabelledRecording> read(Folder folder, Warnings warnings) throws IOException {
        Map<String, String> diagnoses = new TreeMap<>();
        Set<String> poor = new HashSet<>();
        for (Path reference : references(folder)) {
            boolean withQuality = !FileNames.of(reference).equalsIgnoreCase(REFERENCE);
            for (Row row : Fields.under(TextFile.read(reference), FILE)) {
                diagnoses.putIfAbsent(FileNames.key(row.cell(0)), diagnosis(row));
                if (withQuality && row.number(2, "signal quality") == 0) {
                    poor.add(FileNames.key(row.cell(0)));
                }
            }
        }
        PhysioNetSubjects subjects = new PhysioNetSubjects(folder, warnings);
        List<LabelledRecording> recordings = new ArrayList<>();
        // The published validation folder repeats training recordings; each is taken once.
        folder.audioNamed(FILE).forEach((audio, name) -> {
            String key = FileNames.key(audio);
            Labels labels = new Labels(diagnoses.remove(key), null, List.of(), poor.contains(key));
            String collection = "training-" + Words.fold(name.group(1));
            recordings.add(new LabelledRecording(audio, subjects.of(key), labels, null, collection, null));
        });
        diagnoses.keySet().forEach(name -> warnings.add("Rows of " + REFERENCE + " without audio", name));
        warnings.add(
                "Each training folder has its own equipment and share of abnormal hearts, so the folder predicts the label. Score them apart.");
        return recordings;
    }

    private static List<Path> references(Folder folder) {
        return Stream.concat(folder.all(REFERENCE).stream(), folder.tablesNamed(WITH_QUALITY).stream())
                .toList();
    }

    private static String diagnosis(Row row) throws MalformedFileException {
        double label = row.number(1, "label");
        if (Math.abs(label) != 1) {
            throw row.fault("the label must be -1 (normal) or 1 (abnormal), not " + row.cell(1));
        }
        return label < 0 ? "normal" : "abnormal";
    }
}
