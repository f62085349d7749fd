package org.auscult.corpus.layout;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.MissingColumnException;

/** The known layouts, and the choice among them. */
final class Layouts {
    private static final String IGNORED = "Tables that could not be read, and were ignored";

    private static final List<PublishedLayout> PUBLISHED =
            ServiceLoader.load(PublishedLayout.class, Layouts.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    static {
        // Without them, public subjects would silently be taken for a table's own.
        if (PUBLISHED.isEmpty()) {
            throw new IllegalStateException("Auscult's META-INF/services is not on the class path");
        }
    }

    private Layouts() {}

    static Optional<PublishedLayout> named(String name) {
        return PUBLISHED.stream().filter(layout -> layout.name().equals(name)).findFirst();
    }

    /** A full label table comes first: whoever put one among published recordings means their own labels. */
    static Layout of(Folder folder, NamedColumns named, Warnings warnings)
            throws IOException, UnreadableCorpusException {
        Map<Path, TableLayout> tables = new LinkedHashMap<>();
        List<MalformedFileException> faults = new ArrayList<>();
        for (Path file : folder.tables()) {
            try {
                tables.put(file, new TableLayout(file, named, folder));
            } catch (MalformedFileException e) {
                faults.add(e);
                if (!(e instanceof MissingColumnException)) {
                    warnings.add(IGNORED, String.valueOf(e.getMessage()));
                }
            }
        }
        List<PublishedLayout> published =
                PUBLISHED.stream().filter(layout -> layout.recognises(folder)).toList();
        if (!published.isEmpty() || tables.values().stream().anyMatch(TableLayout::hasFilesAndPatients)) {
            tables.values().removeIf(table -> !table.hasFilesAndPatients());
        }
        if (tables.size() > 1) {
            String names = tables.keySet().stream().map(folder::nameOf).collect(joining(", "));
            throw new UnreadableCorpusException(
                    folder.root() + " holds several label tables (" + names + "). Give one of them.");
        }
        if (!tables.isEmpty()) {
            return tables.values().iterator().next();
        }
        if (published.size() > 1) {
            throw new UnreadableCorpusException(
                    folder.root() + " holds several datasets (" + names(published) + "). Give the folder of one.");
        }
        return published.isEmpty() ? classFolders(folder, named, faults, warnings) : published.getFirst();
    }

    /** The folders do not stand in for a table that is damaged, or whose columns the user has tried to name. */
    private static Layout classFolders(
            Folder folder, NamedColumns named, List<MalformedFileException> faults, Warnings warnings)
            throws UnreadableCorpusException {
        var folders = new ClassFolders(folder);
        boolean tableMeant = faults.stream()
                .anyMatch(fault -> !(fault instanceof MissingColumnException)
                        || !named.byHeader().isEmpty());
        if (tableMeant || !folders.isRecognised()) {
            throw new UnreadableCorpusException(folder.root() + " is in none of the known layouts (" + names(PUBLISHED)
                    + ") and holds neither a folder for each class nor a CSV or XLSX table of labels that can be read."
                    + faults.stream()
                            .findFirst()
                            .map(fault -> " " + NamedColumns.explain(fault))
                            .orElse(""));
        }
        faults.forEach(fault -> warnings.add(IGNORED, NamedColumns.explain(fault)));
        return folders;
    }

    private static String names(List<PublishedLayout> layouts) {
        return layouts.stream().map(Layout::name).collect(joining(", "));
    }
}
