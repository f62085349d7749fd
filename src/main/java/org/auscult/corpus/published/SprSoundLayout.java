package org.auscult.corpus.published;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Side;
import org.auscult.corpus.Source;
import org.auscult.corpus.Subject;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.annotation.Annotation;
import org.auscult.corpus.annotation.AnnotationFormat;
import org.auscult.corpus.annotation.LabelText;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.layout.PublishedLayout;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.ClassNames;
import org.auscult.corpus.vocabulary.Demographics;
import org.auscult.sound.ChestSite;

/** SPRSound: {@code patient_age_sex_site_number}, each with a JSON file in a folder named for its side of the split. */
public final class SprSoundLayout implements PublishedLayout {

    private static final Pattern FILE = Pattern.compile("(?i)(\\d*)_([\\d.]+)_([01])_(p\\d+)_\\d+");
    private static final Pattern SIDE_FOLDER =
            Pattern.compile("(?:inter_|intra_)?(train|valid|test)\\d*(?:_[a-z]+)?_(?:json|wav)");
    private static final Map<String, ChestSite> SITES = Map.of(
            "p1", ChestSite.POSTERIOR_LEFT,
            "p2", ChestSite.LATERAL_LEFT,
            "p3", ChestSite.POSTERIOR_RIGHT,
            "p4", ChestSite.LATERAL_RIGHT);

    @Override
    public String name() {
        return "sprsound";
    }

    @Override
    public Source source() {
        return new Source("SPRSound", "Zhang et al., IEEE TBioCAS 2022", "The copy used carried GPL-3.0");
    }

    @Override
    public boolean recognises(Folder folder) {
        return folder.hasAudio(FILE);
    }

    @Override
    public List<LabelledRecording> read(Folder folder, Warnings warnings) throws IOException {
        SprSoundDiseases diseases = new SprSoundDiseases(folder, warnings);
        List<LabelledRecording> recordings = new ArrayList<>();
        for (var file : folder.audioNamed(FILE).entrySet()) {
            MatchResult name = file.getValue();
            Optional<Path> json = folder.first(name.group() + ".json");
            if (json.isEmpty()) {
                warnings.add("Recordings without a JSON file of labels", name.group());
            }
            Labels labels = json.isEmpty() ? Labels.ofDiagnosis(null) : labels(json.get());
            recordings.add(new LabelledRecording(
                    file.getKey(),
                    subject(name, warnings),
                    diseases.isEmpty() ? labels : labels.withDiagnosis(diseases.of(name.group(1))),
                    SITES.get(Words.fold(name.group(4))),
                    name(),
                    json.flatMap(SprSoundLayout::side)
                            .or(() -> side(file.getKey()))
                            .orElse(null)));
        }
        return recordings;
    }

    /** Joining those of one age and sex may join two children, but never puts one on both sides of a split. */
    private Subject subject(MatchResult name, Warnings warnings) {
        String sex = name.group(3).equals("0") ? Demographics.MALE : Demographics.FEMALE;
        String id = name.group(1);
        if (id.isEmpty()) {
            warnings.add("Recordings without a patient id, counted as one child for each age and sex", name.group());
            id = "unknown-" + name.group(2) + "-" + sex;
        }
        return new Subject(name() + "/" + id, Demographics.age(name.group(2)), sex);
    }

    /** The diagnosis is the label of the record, such as {@code cas}, which the releases from 2024 do not have. */
    private static Labels labels(Path json) throws IOException {
        Annotation annotation = AnnotationFormat.SPRSOUND.read(TextFile.read(json));
        String label = annotation.recordLabel();
        if (label == null && annotation.regions().isEmpty()) {
            return Labels.ofDiagnosis(null);
        }
        String diagnosis = label == null ? null : ClassNames.of(label);
        // A wheeze is marked by itself, and the rest of its breath as another event.
        boolean wholeBreaths = annotation.regions().stream().noneMatch(LabelText::hasWheeze);
        return "poor-quality".equals(diagnosis)
                ? new Labels(diagnosis, null, List.of(), true)
                : LungLabels.timed(diagnosis, annotation, wholeBreaths);
    }

    /** The folders called valid hold the test sets of earlier years, some in a subfolder for the year. */
    private static Optional<Side> side(Path file) {
        Path parent = file.getParent();
        if (parent != null && FileNames.of(parent).matches("\\d{4}")) {
            parent = parent.getParent();
        }
        return Optional.of(SIDE_FOLDER.matcher(Words.fold(FileNames.of(parent))))
                .filter(Matcher::matches)
                .map(name -> name.group(1).equals("train") ? Side.TRAIN : Side.TEST);
    }
}
