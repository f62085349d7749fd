package org.auscult.corpus;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Lists the files below a folder, passing over hidden ones and noting what cannot be opened. */
final class FileWalk extends SimpleFileVisitor<Path> {

    private final Path root;
    private final Warnings warnings;
    private final List<Path> files = new ArrayList<>();

    private FileWalk(Path root, Warnings warnings) {
        this.root = root;
        this.warnings = warnings;
    }

    static List<Path> below(Path root, Warnings warnings) throws IOException {
        FileWalk walk = new FileWalk(root, warnings);
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walk);
        return walk.files.stream().sorted().toList();
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (attributes.isRegularFile() && !isHidden(file)) {
            files.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
        if (file.equals(root)) {
            throw cause;
        }
        if (!(cause instanceof FileSystemLoopException) && !isHidden(file)) {
            warnings.add(
                    "Folders that could not be opened", root.relativize(file).toString());
        }
        return FileVisitResult.CONTINUE;
    }

    /** macOS leaves a "._" twin of each file in archives and on shared drives. */
    private boolean isHidden(Path path) {
        String name = FileNames.of(path);
        return !path.equals(root) && (name.startsWith(".") || name.equals("__MACOSX"));
    }
}
