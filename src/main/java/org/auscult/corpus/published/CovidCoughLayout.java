package org.auscult.corpus.published;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.auscult.base.Text;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Source;
import org.auscult.corpus.Subject;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.layout.PublishedLayout;
import org.auscult.corpus.text.JsonNode;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.ClassNames;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** The covid19-cough set: files named by UUID, and one metadata.json that lists them. */
public final class CovidCoughLayout implements PublishedLayout {

    private static final String METADATA = "metadata.json";
    private static final Pattern FILE = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    @Override
    public String name() {
        return "covid19-cough";
    }

    @Override
    public Source source() {
        return new Source("covid19-cough", "github.com/covid19-cough/dataset", "CC0");
    }

    @Override
    public boolean recognises(Folder folder) {
        return folder.first(METADATA).isPresent() && folder.hasAudio(FILE);
    }

    @Override
    public List<LabelledRecording> read(Folder folder, Warnings warnings) throws IOException {
        Map<String, Path> unclaimed = new HashMap<>();
        folder.audio().forEach(audio -> unclaimed.putIfAbsent(FileNames.key(audio), audio));
        List<LabelledRecording> recordings = new ArrayList<>();
        for (JsonNode item : JsonNode.parse(TextFile.read(folder.first(METADATA).orElseThrow()))
                .items("entry")) {
            String key = FileNames.key(item.text("filename"));
            Path audio = unclaimed.remove(key);
            if (audio == null) {
                warnings.add(
                        "Entries that repeat another or have no audio",
                        item.place().name());
                continue;
            }
            String diagnosis = diagnosis(item);
            if (item.text("verified").isEmpty()) {
                warnings.add("Entries whose key \"verified\" is missing", key);
            }
            if (ClassNames.COVID.equals(diagnosis) && !item.text("verified").equals("true")) {
                warnings.add("Positive labels that no PCR test is known to confirm", key);
            }
            String channel = Words.slug(item.text("source"));
            recordings.add(new LabelledRecording(
                    audio,
                    new Subject(name() + "/" + key, null, null),
                    Labels.ofDiagnosis(diagnosis),
                    ChestSite.COUGH,
                    channel.isEmpty() ? "unknown" : channel,
                    null));
        }
        warnings.add(
                "There are no subject ids, so each file counts as a patient, and one person may be on both sides of a split.");
        return recordings;
    }

    private static @Nullable String diagnosis(JsonNode item) throws MalformedFileException {
        String value = item.text("covid19");
        return switch (Words.fold(value)) {
            case "true" -> ClassNames.COVID;
            case "false" -> ClassNames.NEGATIVE;
            case "" -> null;
            default -> throw item.place().fault("\"covid19\" must be true or false, not " + Text.quoted(value));
        };
    }
}
