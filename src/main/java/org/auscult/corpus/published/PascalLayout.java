package org.auscult.corpus.published;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Source;
import org.auscult.corpus.Subject;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.layout.PublishedLayout;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.Table;
import org.auscult.corpus.text.Words;
import org.auscult.sound.SoundKind;

/**
 * The PASCAL heart sounds. The publisher has a folder for each label. Kaggle's copy begins each file name with the
 * label, and has tables that misspell most of those names.
 */
public final class PascalLayout implements PublishedLayout {

    private static final String LABEL = "(normal|murmur|extrastole|extrahls|artifact|[AB]unlabelledtest)";
    private static final Pattern FILE =
            Pattern.compile("(?i)" + LABEL + "_(?:noisy[a-z]+)?_(?:(\\d{10,12})|(\\d+)_\\d{13}_\\w+)");
    private static final Pattern FOLDER =
            Pattern.compile("(?i)(?:[AB]training_|Training[ _]B[ _])(?:noisy)?|(?=[AB]unl)");

    @Override
    public String name() {
        return "pascal";
    }

    @Override
    public Source source() {
        return new Source("PASCAL heart sounds", "Bentley et al., PASCAL challenge 2011", "Citation asked");
    }

    @Override
    public SoundKind kind() {
        return SoundKind.HEART;
    }

    @Override
    public boolean recognises(Folder folder) {
        return !named(folder).isEmpty();
    }

    @Override
    public List<LabelledRecording> read(Folder folder, Warnings warnings) throws IOException {
        Map<String, String> listed = listedLabels(folder, warnings);
        List<LabelledRecording> recordings = new ArrayList<>();
        named(folder).forEach((audio, name) -> {
            String label = listed.getOrDefault(repaired(name.group()), Words.slug(name.group(1)));
            boolean unlabelled = label.isEmpty() || label.contains("unlabelled");
            Labels labels = new Labels(unlabelled ? null : label, null, List.of(), label.equals("artifact"));
            boolean setA = name.group(2) != null;
            if (setA) {
                warnings.add(
                        "Set A has no subject ids, so each of its files counts as a patient, and one person may be on both sides of a split.");
            }
            Subject subject = new Subject(name() + "/" + (setA ? name.group() : name.group(3)), null, null);
            recordings.add(new LabelledRecording(audio, subject, labels, null, setA ? "pascal-a" : "pascal-b", null));
        });
        return recordings;
    }

    /** Each recording under its name in Kaggle's copy, so that both copies give the same subjects. */
    private static Map<Path, MatchResult> named(Folder folder) {
        return folder.audioNamed(FILE, audio -> {
            String stem = FileNames.stem(audio);
            Matcher prefix = FOLDER.matcher(FileNames.of(audio.getParent()));
            if (FILE.matcher(stem).matches() || !prefix.lookingAt()) {
                return stem;
            }
            // Two of the archives are spelt differently from the folders in them.
            String label =
                    prefix.replaceFirst("").replace("extrahs", "extrahls").replace("extrasystole", "extrastole");
            return label + (prefix.group().endsWith("noisy") ? "_noisy" + label + "_" : "__") + stem;
        });
    }

    private static Map<String, String> listedLabels(Folder folder, Warnings warnings) throws IOException {
        Set<String> exact = folder.audio().stream().map(FileNames::key).collect(toSet());
        Set<String> present = exact.stream().map(PascalLayout::repaired).collect(toSet());
        Map<String, String> labels = new HashMap<>();
        for (Path file : folder.all("set_a.csv", "set_b.csv")) {
            Table table = Table.read(file, "fname", "label");
            for (Row row : table.rows()) {
                String name = table.cell(row, "fname");
                labels.put(repaired(name), Words.slug(table.cell(row, "label")));
                if (!present.contains(repaired(name))) {
                    warnings.add("Rows of " + FileNames.of(file) + " without audio", name);
                } else if (!exact.contains(FileNames.key(name))) {
                    warnings.add(
                            "Names in " + FileNames.of(file) + " that match no file as written, and were repaired",
                            name);
                }
            }
        }
        return labels;
    }

    private static String repaired(String name) {
        return FileNames.key(name).replaceAll("btraining_|aunlabelledtest", "").replace("__", "_");
    }
}
