package org.auscult.corpus;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auscult.corpus.text.Words;

/** Every file below a folder, at any depth, because archives add and rename folders. */
final class Folder {

    private final Path root;
    private final List<Path> audio;
    private final List<Path> tables;
    private final Map<String, List<Path>> byName;

    Folder(Path folder, Warnings warnings) throws IOException {
        root = folder.toAbsolutePath().normalize();
        List<Path> files = FileWalk.below(root, warnings);
        audio = files.stream().filter(FileNames::isAudio).toList();
        tables = files.stream().filter(FileNames::isTable).toList();
        byName = files.stream().collect(groupingBy(file -> Words.fold(FileNames.of(file))));
    }

    Path root() {
        return root;
    }

    List<Path> audio() {
        return audio;
    }

    List<Path> tables() {
        return tables;
    }

    /** A file's path from the root, with forward slashes. */
    String nameOf(Path file) {
        return root.relativize(file).toString().replace('\\', '/');
    }

    boolean hasAudio(Pattern stem) {
        return audio.stream().map(FileNames::stem).anyMatch(stem.asMatchPredicate());
    }

    /** The first audio file of each name that matches, with the parts of that name. */
    Map<Path, MatchResult> audioNamed(Pattern stem) {
        Set<String> seen = new HashSet<>();
        Map<Path, MatchResult> found = new LinkedHashMap<>();
        for (Path file : audio) {
            Matcher name = stem.matcher(FileNames.stem(file));
            if (name.matches() && seen.add(FileNames.key(file))) {
                found.put(file, name.toMatchResult());
            }
        }
        return found;
    }

    /** The files with any of these names, in any letter case. */
    List<Path> all(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> byName.getOrDefault(Words.fold(name), List.of()).stream())
                .toList();
    }

    Optional<Path> first(String... names) {
        return all(names).stream().findFirst();
    }
}
