package org.auscult.lab.erasure;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.auscult.base.RefusedException;

/** The hashes of erased patients in a file, where they outlast the database. It only grows, whichever database adds to it. */
public record ErasureList(Path file) {

    public static final String NAME = "auscult-erasures.txt";

    private static final String HEADING =
            "# Hashes of erased patients. Keep this beside the backups, so that no restore brings them back.";

    public static ErasureList in(Path folder) {
        return new ErasureList(folder.resolve(NAME));
    }

    /** Empty if there is no file. A damaged one is refused, since whoever it has lost would come back. */
    public Set<String> read() throws IOException {
        Set<String> hashes = new TreeSet<>();
        List<String> lines = Files.exists(file) ? Files.readAllLines(file, StandardCharsets.ISO_8859_1) : List.of();
        for (String line : lines) {
            if (line.matches("[0-9a-f]{64}")) {
                hashes.add(line);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                throw RefusedException.invalid(
                        file
                                + " is damaged or no list of erasures. Put the copy from the data folder or from beside a backup in its place.");
            }
        }
        return hashes;
    }

    public void add(Collection<String> hashes) throws IOException {
        Set<String> all = read();
        if (all.addAll(hashes)) {
            Path next = file.resolveSibling(NAME + "." + UUID.randomUUID());
            try {
                Files.writeString(
                        next,
                        HEADING + "\n" + String.join("\n", all) + "\n",
                        StandardOpenOption.CREATE_NEW,
                        StandardOpenOption.SYNC);
                Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(next);
            }
        }
    }
}
