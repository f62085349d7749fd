package org.auscult.corpus.layout;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Words;

/**
 * Finds each patient's recordings by the id in their names or folders. The id must stand in the same place in all of them,
 * or the number of a take would pass for a patient's.
 */
final class PatientFiles {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+|\\p{N}+");

    /** A word of a file's name (depth 0), or of a folder's above it. */
    private record Position(int depth, int word) {}

    private final Map<List<String>, List<Path>> byId;

    private PatientFiles(Map<Path, List<String>> ids) {
        byId = ids.keySet().stream().collect(groupingBy(ids::get));
    }

    static PatientFiles of(List<TableRow> rows, Folder folder, Warnings warnings) throws MalformedFileException {
        Map<List<String>, String> patients = new HashMap<>();
        for (TableRow row : rows) {
            patients.putIfAbsent(wordsOf(row.typedPatient()), row.typedPatient());
        }
        Map<Position, Map<Path, List<String>>> found = idsIn(folder, patients.keySet());
        long most = found.values().stream().mapToLong(PatientFiles::fit).max().orElse(0);
        List<Map<Path, List<String>>> best = found.values().stream()
                .filter(ids -> fit(ids) == most)
                .distinct()
                .toList();
        if (best.size() != 1) {
            throw rows.getFirst()
                    .place()
                    .fault((best.isEmpty()
                                    ? "no name of a recording or folder in " + folder.root() + " holds a patient's id"
                                    : "the patients' ids fit two parts of the recordings' names")
                            + "; add or name a column of files");
        }
        best.getFirst()
                .forEach((audio, id) -> warnings.add(
                        "Recordings that are matched to patients by name",
                        folder.nameOf(audio) + " to " + patients.get(id)));
        return new PatientFiles(best.getFirst());
    }

    List<Path> of(TableRow row) throws MalformedFileException {
        return byId.getOrDefault(wordsOf(row.typedPatient()), List.of());
    }

    /** For each position, the longest id that begins there in each file. */
    private static Map<Position, Map<Path, List<String>>> idsIn(Folder folder, Set<List<String>> ids) {
        Map<Position, Map<Path, List<String>>> found = new HashMap<>();
        for (Path audio : folder.audio()) {
            List<String> parts =
                    List.of(FileNames.stem(folder.nameOf(audio)).split("/")).reversed();
            for (int depth = 0; depth < parts.size(); depth++) {
                List<String> words = wordsOf(parts.get(depth));
                for (int from = 0; from < words.size(); from++) {
                    for (int to = from + 1; to <= words.size(); to++) {
                        if (ids.contains(words.subList(from, to))) {
                            found.computeIfAbsent(new Position(depth, from), unused -> new TreeMap<>())
                                    .put(audio, words.subList(from, to));
                        }
                    }
                }
            }
        }
        return found;
    }

    /** The right position has many files and many patients. A take's number has few patients, and a date has few files. */
    private static long fit(Map<Path, List<String>> ids) {
        return ids.size() * ids.values().stream().distinct().count();
    }

    /** Without leading zeros, which spreadsheets drop. */
    private static List<String> wordsOf(String text) {
        return WORD.matcher(Words.fold(text))
                .results()
                .map(word -> word.group().replaceFirst("^0+(?=.)", ""))
                .toList();
    }
}
