package org.auscult.corpus.folder;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.auscult.corpus.text.Words;

/** Every file below a folder, at any depth, because archives add and rename folders. */
public final class Folder {

    private final Path root;
    private final List<Path> files;
    private final List<Path> audio;
    private final List<Path> tables;
    private final Map<String, List<Path>> byName;

    /** Tells the listener each subfolder that cannot be opened. */
    public Folder(Path folder, Consumer<String> unopened) throws IOException {
        root = folder.toAbsolutePath().normalize();
        files = FileWalk.below(root, unopened);
        audio = files.stream().filter(FileNames::isAudio).toList();
        // A TSV file that is named after a recording holds that recording's times, and there may be thousands.
        Set<String> timings =
                audio.stream().map(file -> FileNames.stem(file) + ".tsv").collect(toSet());
        tables = files.stream()
                .filter(file -> FileNames.isTable(file) && !timings.contains(FileNames.of(file)))
                .toList();
        byName = files.stream().collect(groupingBy(file -> Words.fold(FileNames.of(file))));
    }

    public Path root() {
        return root;
    }

    public List<Path> files() {
        return files;
    }

    public List<Path> audio() {
        return audio;
    }

    public List<Path> tables() {
        return tables;
    }

    /** The tables whose name, as a slug without its extension, matches a regular expression. */
    public List<Path> tablesNamed(String slug) {
        return tables.stream()
                .filter(file -> Words.slug(FileNames.of(file)).matches("(" + slug + ")-[a-z]+"))
                .toList();
    }

    /** A file's path from the root, with forward slashes. */
    public String nameOf(Path file) {
        return root.relativize(file).toString().replace('\\', '/');
    }

    /** A recording's path without its extension and the folders that all share, which depend on how they were packed. */
    public String shortNameOf(Path recording) {
        String first = nameOf(audio.getFirst());
        int shared = first.lastIndexOf(
                        '/',
                        StringUtils.getCommonPrefix(first, nameOf(audio.getLast()))
                                        .length()
                                - 1)
                + 1;
        return FileNames.stem(nameOf(recording).substring(shared));
    }

    public boolean hasAudio(Pattern stem) {
        return audio.stream().map(FileNames::stem).anyMatch(stem.asMatchPredicate());
    }

    /** The first audio file of each name that matches, with the parts of that name. */
    public Map<Path, MatchResult> audioNamed(Pattern stem) {
        return audioNamed(stem, FileNames::stem);
    }

    /** The same, for names that are made from more than the file's own. */
    public Map<Path, MatchResult> audioNamed(Pattern pattern, Function<Path, String> naming) {
        Set<String> seen = new HashSet<>();
        Map<Path, MatchResult> found = new LinkedHashMap<>();
        for (Path file : audio) {
            Matcher name = pattern.matcher(naming.apply(file));
            if (name.matches() && seen.add(Words.fold(name.group()))) {
                found.put(file, name.toMatchResult());
            }
        }
        return found;
    }

    /** The files with any of these names, in any letter case. */
    public List<Path> all(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> byName.getOrDefault(Words.fold(name), List.of()).stream())
                .toList();
    }

    public Optional<Path> first(String... names) {
        return all(names).stream().findFirst();
    }
}
