package org.auscult.corpus.archive;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.folder.Folder;

/** Packs a dataset's audio and label files into a ZIP archive. */
public final class Packer {
    private Packer() {}

    /** Packs the audio alone if a table from elsewhere labels it. */
    public static void pack(Path folder, boolean withLabels, OutputStream out) throws IOException {
        Path root = folder.toAbsolutePath().normalize();
        // Some layouts read the names of folders, the top one included.
        Path base = requireNonNullElse(root.getParent(), root);
        try (var zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Path file : new Folder(root, unopened -> {}).files()) {
                if (FileNames.isAudio(file) || (withLabels && FileNames.mayHoldLabels(file))) {
                    zip.putNextEntry(
                            new ZipEntry(base.relativize(file).toString().replaceFirst("^\\.+", "_")));
                    Files.copy(file, zip);
                }
            }
        }
    }
}
