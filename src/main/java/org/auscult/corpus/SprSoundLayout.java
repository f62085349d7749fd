package org.auscult.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.auscult.corpus.annotation.Annotation;
import org.auscult.corpus.annotation.AnnotationFormat;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** SPRSound: {@code patient_age_sex_site_number}, each with a JSON file in a folder named for its side of the split. */
final class SprSoundLayout implements PublishedLayout {

    private static final Pattern FILE = Pattern.compile("(?i)(\\d+)_([\\d.]+)_([01])_(p\\d+)_\\d+");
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
        List<LabelledRecording> recordings = new ArrayList<>();
        for (var file : folder.audioNamed(FILE).entrySet()) {
            MatchResult name = file.getValue();
            Optional<Path> json = folder.first(name.group() + ".json");
            if (json.isEmpty()) {
                warnings.add("Recordings without a JSON file of labels", name.group());
            }
            Labels labels = json.isEmpty() ? Labels.ofDiagnosis(null) : labels(json.get());
            String sex = name.group(3).equals("0") ? Vocabulary.MALE : Vocabulary.FEMALE;
            Subject subject = new Subject(name() + "/" + name.group(1), Vocabulary.age(name.group(2)), sex);
            recordings.add(new LabelledRecording(
                    file.getKey(),
                    subject,
                    labels,
                    SITES.get(Words.fold(name.group(4))),
                    name(),
                    side(json.orElse(file.getKey()))));
        }
        return recordings;
    }

    private static Labels labels(Path json) throws IOException {
        Annotation annotation = AnnotationFormat.SPRSOUND.read(TextFile.read(json));
        String label = annotation.recordLabel();
        String diagnosis = label == null ? null : Vocabulary.diagnosis(label);
        return "poor-quality".equals(diagnosis)
                ? new Labels(diagnosis, null, List.of(), true)
                : Vocabulary.timedLabels(diagnosis, annotation);
    }

    private static @Nullable Side side(Path file) {
        String folder = Words.fold(FileNames.of(file.getParent()));
        if (folder.matches("(inter_|intra_)?test\\d*_(json|wav)")) {
            return Side.TEST;
        }
        return folder.matches("train\\d*_(json|wav)") ? Side.TRAIN : null;
    }
}
