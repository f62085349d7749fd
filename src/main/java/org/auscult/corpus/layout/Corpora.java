package org.auscult.corpus.layout;

import static java.util.Objects.requireNonNullElse;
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
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.text.MalformedFileException;
import org.jspecify.annotations.Nullable;

/** Reads a dataset from a folder or a label table, without decoding any audio. */
public final class Corpora {

    private Corpora() {}

    public static Corpus read(Path path) throws UnreadableCorpusException {
        return read(path, null, NamedColumns.NONE);
    }

    /**
     * Reads the one dataset in a folder, or a label table.
     *
     * @param audio the folder below which a table's audio is; null for the table's own
     */
    public static Corpus read(Path path, @Nullable Path audio, NamedColumns columns) throws UnreadableCorpusException {
        try {
            Warnings warnings = new Warnings();
            if (audio == null && !Files.isRegularFile(path)) {
                Folder folder = scan(path, warnings);
                return read(Layouts.of(folder, columns, warnings), folder, warnings);
            }
            Folder folder = scan(requireNonNullElse(audio, path.toAbsolutePath().getParent()), warnings);
            return read(new TableLayout(path, columns, folder), folder, warnings);
        } catch (IOException e) {
            throw unreadable(path, e);
        }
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
            case MalformedFileException table when Files.isRegularFile(path) -> NamedColumns.explain(table);
            case MalformedFileException malformed -> String.valueOf(malformed.getMessage());
            case AccessDeniedException denied -> "You have no permission to read " + denied.getFile();
            default -> path + " cannot be read: " + cause.getMessage();
        };
        return new UnreadableCorpusException(message, cause);
    }
}
