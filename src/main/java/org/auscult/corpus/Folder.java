package org.auscult.corpus;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.corpus.text.Words;

/** Every file below a folder, at any depth, because archives add and rename folders. */
final class Folder {

    private final Path root;
    private final List<Path> audio;
    private final Map<String, List<Path>> byName;

    private Folder(Path root, List<Path> files) {
        this.root = root;
        this.audio = files.stream().filter(FileNames::isAudio).toList();
        this.byName = files.stream().collect(groupingBy(file -> Words.fold(FileNames.of(file))));
    }

    static Folder scan(Path folder) throws IOException {
        Path root = folder.toAbsolutePath().normalize();
        try (Stream<Path> paths = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            return new Folder(
                    root,
                    paths.filter(Files::isRegularFile)
                            .filter(file -> !isHidden(root.relativize(file)))
                            .sorted()
                            .toList());
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    Path root() {
        return root;
    }

    List<Path> audio() {
        return audio;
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

    /** macOS leaves a "._" twin of each file in archives and on shared drives. */
    private static boolean isHidden(Path relative) {
        return IntStream.range(0, relative.getNameCount())
                .mapToObj(index -> relative.getName(index).toString())
                .anyMatch(name -> name.startsWith(".") || name.equals("__MACOSX"));
    }
}
