package org.auscult.cli.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.auscult.base.RefusedException;
import org.auscult.learn.model.DamagedBundleException;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.ModelBundle;

/** Model bundles as files. */
final class Bundles {

    private static final long MOST_BYTES = 256L << 20;

    private Bundles() {}

    static ModelBundle read(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                throw RefusedException.invalid(file + ": There is no such file.");
            }
            if (Files.size(file) > MOST_BYTES) {
                throw RefusedException.invalid(file + ": The file is too large to be a model bundle.");
            }
            ModelBundle bundle = ModelBundle.read(Files.readAllBytes(file));
            Ensemble.verify(bundle);
            return bundle;
        } catch (DamagedBundleException | IOException e) {
            throw RefusedException.invalid(file + ": " + e.getMessage());
        }
    }

    /** Called before training, so that hours of it do not end at a path that cannot be written. */
    static void checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw RefusedException.invalid(file + " is a folder. Name the file that the bundle should become.");
        }
        try {
            Files.delete(temporaryBeside(file));
        } catch (IOException e) {
            throw RefusedException.invalid(file + " cannot be written: " + e);
        }
    }

    /** Replaces the file in one step, so that a failure leaves the earlier bundle whole. */
    static void write(ModelBundle bundle, Path file) throws IOException {
        Files.move(Files.write(temporaryBeside(file), bundle.toBytes()), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static Path temporaryBeside(Path file) throws IOException {
        Path temporary = file.toAbsolutePath().resolveSibling(file.getFileName() + ".part");
        Files.createDirectories(temporary.resolve("..").normalize());
        return Files.write(temporary, new byte[0]);
    }
}
