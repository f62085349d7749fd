package org.auscult.corpus.layout;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.vocabulary.ClassNames;

/** Reads a dataset from a folder or a label table, without decoding any audio. */
public final class Corpora {

    private Corpora() {}

    /** Reads the one dataset in a folder, or a label table whose audio is in the table's own folder or below it. */
    public static Corpus read(Path path) throws UnreadableCorpusException {
        if (Files.isRegularFile(path)) {
            return read(path, requireNonNull(path.toAbsolutePath().getParent()));
        }
        try {
            Warnings warnings = new Warnings();
            Folder folder = scan(path, warnings);
            return read(Layouts.of(folder, warnings), folder, warnings);
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    /** Reads a CSV or XLSX table with the columns file, patient and label. Only files below the folder are used. */
    public static Corpus read(Path table, Path audioFolder) throws UnreadableCorpusException {
        try {
            Warnings warnings = new Warnings();
            return read(new TableLayout(table), scan(audioFolder, warnings), warnings);
        } catch (IOException e) {
            throw unreadable(table, e);
        }
    }

    public static boolean isTable(Path file) {
        return FileNames.isTable(file);
    }

    /** A class as the readers spell it: {@code Heart Failure} is {@code heart-failure}. */
    public static String className(String text) {
        return ClassNames.of(text);
    }

    private static Corpus read(Layout layout, Folder folder, Warnings warnings)
            throws IOException, UnreadableCorpusException {
        List<LabelledRecording> recordings = layout.read(folder, warnings).stream()
                .sorted(Comparator.comparing(LabelledRecording::audio))
                .toList();
        if (recordings.isEmpty()) {
            throw new UnreadableCorpusException(folder.root() + " holds none of the recordings that the "
                    + layout.name() + " labels name. If they are in archives, unpack them first.");
        }
        Set<Path> used = recordings.stream().map(LabelledRecording::audio).collect(toSet());
        folder.audio().stream()
                .filter(file -> !used.contains(file))
                .forEach(file -> warnings.add(
                        "Audio files left out, as second copies or because the labels do not name them",
                        folder.nameOf(file)));
        return new Corpus(layout.name(), layout.source(), recordings, warnings.toList());
    }

    private static Folder scan(Path folder, Warnings warnings) throws IOException, UnreadableCorpusException {
        if (!Files.isDirectory(folder)) {
            throw new UnreadableCorpusException(
                    folder + (Files.exists(folder) ? " is not a folder." : " does not exist."));
        }
        return new Folder(folder, name -> warnings.add("Folders that could not be opened", name));
    }

    private static UnreadableCorpusException unreadable(Path path, IOException cause) {
        String message = switch (cause) {
            case MalformedFileException malformed -> String.valueOf(malformed.getMessage());
            case AccessDeniedException denied -> "You have no permission to read " + denied.getFile();
            default -> path + " cannot be read: " + cause.getMessage();
        };
        return new UnreadableCorpusException(message, cause);
    }
}
