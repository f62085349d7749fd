package org.auscult.corpus.folder;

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
import java.util.function.Consumer;

/** Lists the files below a folder, passing over hidden ones and noting what cannot be opened. */
final class FileWalk extends SimpleFileVisitor<Path> {

    private final Path root;
    private final Consumer<String> unopened;
    private final List<Path> files = new ArrayList<>();

    private FileWalk(Path root, Consumer<String> unopened) {
        this.root = root;
        this.unopened = unopened;
    }

    static List<Path> below(Path root, Consumer<String> unopened) throws IOException {
        FileWalk walk = new FileWalk(root, unopened);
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
            unopened.accept(root.relativize(file).toString());
        }
        return FileVisitResult.CONTINUE;
    }

    /** macOS leaves a "._" twin of each file in archives and on shared drives. */
    private boolean isHidden(Path path) {
        String name = FileNames.of(path);
        return !path.equals(root) && (name.startsWith(".") || name.equals("__MACOSX"));
    }
}
