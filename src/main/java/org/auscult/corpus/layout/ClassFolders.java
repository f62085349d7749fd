package org.auscult.corpus.layout;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Side;
import org.auscult.corpus.Source;
import org.auscult.corpus.Subject;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.ClassNames;

/** A folder for each class, perhaps below or above folders called train and test. */
final class ClassFolders implements Layout {
    /** Such as {@code P017} and {@code patient 3}, but not {@code COPD4}. */
    private static final Pattern NUMBERED =
            Pattern.compile("(patient|subject|participant)-?\\d+|[a-z]{0,2}-?\\d{2}[-\\d]*");

    private final Map<Path, String> classes = new LinkedHashMap<>();
    private final Folder folder;

    /** The classes are the first level, apart from the split, at which the recordings' folders differ. */
    ClassFolders(Folder folder) {
        this.folder = folder;
        for (int level = 0; classCount() < 2; level++) {
            classes.clear();
            for (Path audio : folder.audio()) {
                foldersOf(audio)
                        .filter(name -> Side.called(name).isEmpty())
                        .skip(level)
                        .findFirst()
                        .ifPresent(name -> classes.put(audio, name));
            }
            if (classes.isEmpty()) {
                break;
            }
        }
    }

    /** Folders that are numbered are patients or days, which are no classes. */
    boolean isRecognised() {
        return classCount() > 1 && !classes.values().stream().map(Words::slug).allMatch(NUMBERED.asMatchPredicate());
    }

    @Override
    public String name() {
        return "class-folders";
    }

    @Override
    public Source source() {
        return new Source(FileNames.of(folder.root()), "Recordings in a folder for each class", "Not stated");
    }

    @Override
    public List<LabelledRecording> read(Folder folder, Warnings warnings) {
        warnings.add("Each folder's name is taken as the class of its recordings.");
        warnings.add(Origins.PATIENTS_UNKNOWN + " A label table can name the patients.");
        return classes.entrySet().stream()
                .map(file -> recording(file.getKey(), ClassNames.ofCell(file.getValue())))
                .toList();
    }

    private LabelledRecording recording(Path audio, String label) {
        return new LabelledRecording(
                audio,
                new Subject(Origins.unknownPatient(folder.shortNameOf(audio)), null, null),
                Labels.ofDiagnosis(ClassNames.isNone(label) ? null : label),
                null,
                "unknown",
                foldersOf(audio)
                        .flatMap(name -> Side.called(name).stream())
                        .findFirst()
                        .orElse(null));
    }

    private long classCount() {
        return classes.values().stream().distinct().count();
    }

    private Stream<String> foldersOf(Path audio) {
        return Stream.of(folder.nameOf(audio).split("/"))
                .limit(folder.root().relativize(audio).getNameCount() - 1L);
    }
}
