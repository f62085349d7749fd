package org.auscult.corpus.folder;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.auscult.base.Text;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.Words;

/** Finds the file that a table means, though the table was typed by hand or made on another computer. */
public final class AudioFinder {

    private final Folder folder;
    private final Map<String, List<Path>> byKey;

    public AudioFinder(Folder folder) {
        this.folder = folder;
        this.byKey = folder.audio().stream().collect(groupingBy(FileNames::key));
    }

    /** Whether any file has this name, in whichever folder. */
    public boolean has(String mention) {
        return byKey.containsKey(FileNames.key(mention));
    }

    public Optional<Path> find(String mention, Place place) throws MalformedFileException {
        String typed = mention.replace('\\', '/').replaceFirst("^(\\.\\.?/)+", "");
        String wanted = comparable(typed);
        List<Path> files = byKey.getOrDefault(FileNames.key(typed), List.of()).stream()
                .filter(file ->
                        wanted.endsWith(comparable(file)) || comparable(file).endsWith(wanted))
                .toList();
        files = prefer(files, file -> comparable(file).equals(wanted));
        files = prefer(
                files,
                file -> wanted.endsWith(comparable(file)) && folder.nameOf(file).contains("/"));
        files = prefer(files, file -> typed.endsWith(FileNames.of(file)));
        files = prefer(files, file -> Words.fold(typed).endsWith(Words.fold(FileNames.of(file))));
        if (files.size() > 1) {
            throw place.fault(Text.quoted(mention) + " could be " + folder.nameOf(files.get(0)) + " or "
                    + folder.nameOf(files.get(1)) + "; give its folder and extension");
        }
        return files.stream().findFirst();
    }

    private static List<Path> prefer(List<Path> files, Predicate<Path> better) {
        return files.stream().anyMatch(better) ? files.stream().filter(better).toList() : files;
    }

    private String comparable(Path file) {
        return comparable(folder.nameOf(file));
    }

    private static String comparable(String path) {
        return "/" + Words.fold(FileNames.stem(path));
    }
}
