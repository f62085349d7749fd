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

    /** A label table comes first: whoever put one among published recordings means their own labels. */
    static Layout of(Folder folder, Warnings warnings) throws IOException, UnreadableCorpusException {
        Map<Path, Layout> tables = new LinkedHashMap<>();
        List<String> faults = new ArrayList<>();
        for (Path file : folder.tables()) {
            try {
                tables.put(file, new TableLayout(file));
            } catch (MalformedFileException e) {
                faults.add(String.valueOf(e.getMessage()));
                if (!(e instanceof MissingColumnException)) {
                    warnings.add("Tables that could not be read, and were ignored", faults.getLast());
                }
            }
        }
        if (tables.size() > 1) {
            String names = tables.keySet().stream().map(folder::nameOf).collect(joining(", "));
            throw new UnreadableCorpusException(
                    folder.root() + " holds several label tables (" + names + "). Give one of them.");
        }
        return tables.isEmpty()
                ? published(folder, faults)
                : tables.values().iterator().next();
    }

    private static Layout published(Folder folder, List<String> tableFaults) throws UnreadableCorpusException {
        List<PublishedLayout> found =
                PUBLISHED.stream().filter(layout -> layout.recognises(folder)).toList();
        if (found.isEmpty()) {
            throw new UnreadableCorpusException(folder.root() + " is in none of the known layouts (" + names(PUBLISHED)
                    + ") and holds no CSV or XLSX table with the columns file, patient and label."
                    + tableFaults.stream().findFirst().map(fault -> " " + fault).orElse(""));
        }
        if (found.size() > 1) {
            throw new UnreadableCorpusException(
                    folder.root() + " holds several datasets (" + names(found) + "). Give the folder of one.");
        }
        return found.getFirst();
    }

    private static String names(List<PublishedLayout> layouts) {
        return layouts.stream().map(Layout::name).collect(joining(", "));
    }
}
