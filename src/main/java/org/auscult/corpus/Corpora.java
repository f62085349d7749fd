package org.auscult.corpus;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.auscult.corpus.text.MalformedFileException;

/** Reads labelled recordings without decoding any audio. */
public final class Corpora {

    private static final List<Layout> LAYOUTS = List.of(
            new IcbhiLayout(),
            new SprSoundLayout(),
            new KauhLayout(),
            new PascalLayout(),
            new PhysioNetLayout(),
            new CoswaraLayout(),
            new CovidCoughLayout());

    private Corpora() {}

    /** Recognises the layout of the one dataset in a folder, and reads it. */
    public static Corpus read(Path folder) throws UnreadableCorpusException {
        try {
            Folder files = scan(folder);
            return read(layoutOf(files), files);
        } catch (IOException e) {
            throw unreadable(folder, e);
        }
    }

    private static Corpus read(Layout layout, Folder folder) throws IOException, UnreadableCorpusException {
        Warnings warnings = new Warnings();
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
                        folder.root().relativize(file).toString()));
        return new Corpus(layout.name(), layout.source(), recordings, warnings.toList());
    }

    private static Folder scan(Path folder) throws IOException, UnreadableCorpusException {
        if (!Files.isDirectory(folder)) {
            throw new UnreadableCorpusException(
                    folder + (Files.exists(folder) ? " is not a folder." : " does not exist."));
        }
        return Folder.scan(folder);
    }

    private static Layout layoutOf(Folder folder) throws UnreadableCorpusException {
        List<Layout> found =
                LAYOUTS.stream().filter(layout -> layout.recognises(folder)).toList();
        if (found.isEmpty()) {
            throw new UnreadableCorpusException(folder.root() + " is in none of the known layouts (" + names(LAYOUTS)
                    + "). For other recordings, give a CSV or XLSX table with the columns file, patient and label.");
        }
        if (found.size() > 1) {
            throw new UnreadableCorpusException(
                    folder.root() + " holds several datasets (" + names(found) + "). Give the folder of one.");
        }
        return found.getFirst();
    }

    private static String names(List<Layout> layouts) {
        return layouts.stream().map(Layout::name).collect(joining(", "));
    }

    private static UnreadableCorpusException unreadable(Path path, IOException cause) {
        String message = switch (cause) {
            case MalformedFileException malformed -> String.valueOf(malformed.getMessage());
            case AccessDeniedException denied -> "You have no permission to read " + denied.getFile();
            case FileSystemLoopException loop -> loop.getFile() + " is a link to a folder that contains it.";
            default -> path + " cannot be read: " + cause.getMessage();
        };
        return new UnreadableCorpusException(message, cause);
    }
}
