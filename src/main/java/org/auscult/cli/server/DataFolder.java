package org.auscult.cli.server;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;

/** The folder of one installation. One process at a time may hold it. */
public final class DataFolder implements AutoCloseable {

    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    static DataFolder hold(Path folder) throws LaunchException {
        return tryHold(folder)
                .orElseThrow(() -> new LaunchException("The data folder " + folder
                        + " is in use by another Auscult. Stop that one, or choose another with --data."));
    }

    /** Empty when another process holds the folder. The system frees it when its holder dies, however that happens. */
    public static Optional<DataFolder> tryHold(Path folder) throws LaunchException {
        Path root = folder.toAbsolutePath().normalize();
        try {
            createPrivate(root);
            FileChannel lock =
                    FileChannel.open(root.resolve("auscult.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                return Optional.empty();
            }
            var held = new DataFolder(root, lock);
            held.clearUp();
            return Optional.of(held);
        } catch (FileAlreadyExistsException e) {
            throw new LaunchException("The data folder " + root + " is a file, not a folder.", e);
        } catch (IOException e) {
            throw new LaunchException("The data folder " + root + " cannot be written: " + e, e);
        }
    }

    static Path cluster(Path root) {
        return root.resolve("postgres");
    }

    /** Holds the address and password of the embedded database while it runs. */
    static Path addressFile(Path root) {
        return root.resolve("run").resolve("database-url");
    }

    static Path portalPid(Path root) {
        return root.resolve("run").resolve("portal.pid");
    }

    /** Ends the processes and deletes the files that a killed launcher left. The portal goes first, since PostgreSQL waits for its clients. */
    private void clearUp() throws IOException {
        Orphans.kill(portalPid(root), scratch());
        Orphans.end(cluster(root).resolve("postmaster.pid"), cluster(root));
        if (Files.exists(scratch())) {
            PathUtils.deleteDirectory(scratch());
        }
        createPrivate(scratch());
        createPrivate(root.resolve("logs"));
    }

    public static void createPrivate(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(Objects.requireNonNull(folder.getParent()));
            Files.createDirectory(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
    }

    Path root() {
        return root;
    }

    /** Emptied at every start. */
    Path scratch() {
        return root.resolve("run");
    }

    Path cache() {
        return root.resolve("cache");
    }

    /** The portal's temporary files, without those that an earlier portal left. */
    Path newPortalScratch() throws IOException {
        Path folder = scratch().resolve("portal");
        if (Files.exists(folder)) {
            PathUtils.deleteDirectory(folder);
        }
        return Files.createDirectory(folder);
    }

    Path log(String name) {
        return root.resolve("logs").resolve(name + ".log");
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
