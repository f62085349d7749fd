package org.auscult.corpus.published;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Source;
import org.auscult.corpus.Subject;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.layout.PublishedLayout;
import org.auscult.corpus.text.JsonNode;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.Table;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.ClassNames;
import org.auscult.corpus.vocabulary.Demographics;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** Coswara: a folder for each subject, described in combined_data.csv and in its own metadata.json. */
public final class CoswaraLayout implements PublishedLayout {

    private static final String NAME = "coswara";
    private static final String COMBINED = "combined_data.csv";
    private static final Pattern FILE =
            Pattern.compile("(?i)breathing-(deep|shallow)|cough-(heavy|shallow)|counting-(normal|fast)|vowel-[aeo]");

    private record Person(String age, String sex, String status) {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Source source() {
        return new Source("Coswara", "Sharma et al., Coswara 2020", "CC BY 4.0");
    }

    @Override
    public boolean recognises(Folder folder) {
        return folder.hasAudio(FILE) || folder.first("csv_labels_legend.json").isPresent();
    }

    @Override
    public List<LabelledRecording> read(Folder folder, Warnings warnings) throws IOException {
        Map<String, Person> people = people(folder);
        Set<String> withoutAudio = new TreeSet<>(people.keySet());
        Set<String> seen = new HashSet<>();
        List<LabelledRecording> recordings = new ArrayList<>();
        for (Path audio : folder.audio()) {
            String id = FileNames.of(audio.getParent());
            String sound = FileNames.key(audio);
            if (FILE.matcher(sound).matches() && seen.add(id + "/" + sound)) {
                withoutAudio.remove(id);
                Person person = people.getOrDefault(id, new Person("", "", ""));
                Subject subject =
                        new Subject(NAME + "/" + id, Demographics.age(person.age()), Demographics.sex(person.sex()));
                recordings.add(new LabelledRecording(
                        audio, subject, Labels.ofDiagnosis(diagnosis(person, warnings)), site(sound), NAME, null));
            }
        }
        withoutAudio.forEach(id -> warnings.add("Subjects who are listed but have no audio", id));
        return recordings;
    }

    private static Map<String, Person> people(Folder folder) throws IOException {
        Map<String, Person> people = new HashMap<>();
        for (Path file : folder.all(COMBINED)) {
            Table table = Table.read(file, "id", "covid-status");
            for (Row row : table.rows()) {
                people.put(
                        table.cell(row, "id"),
                        new Person(table.cell(row, "a"), table.cell(row, "g"), table.cell(row, "covid-status")));
            }
        }
        for (Path file : folder.all("metadata.json")) {
            String id = FileNames.of(file.getParent());
            if (!people.containsKey(id)) {
                JsonNode json = JsonNode.parse(TextFile.read(file));
                people.put(id, new Person(json.text("a"), json.text("g"), json.text("covid_status")));
            }
        }
        return people;
    }

    private static @Nullable String diagnosis(Person person, Warnings warnings) {
        return switch (Words.slug(person.status())) {
            case "positive-asymp", "positive-mild", "positive-moderate" -> ClassNames.COVID;
            case "healthy", "no-resp-illness-exposed", "resp-illness-not-identified" -> ClassNames.NEGATIVE;
            case "" -> null;
            default -> {
                warnings.add("Statuses that are neither positive nor negative, left unlabelled", person.status());
                yield null;
            }
        };
    }

    private static ChestSite site(String sound) {
        if (sound.startsWith("cough")) {
            return ChestSite.COUGH;
        }
        return sound.startsWith("breathing") ? ChestSite.BREATH : ChestSite.SPEECH;
    }
}
