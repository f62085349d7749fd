package org.auscult.cli.backup;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.auscult.access.audit.Act;
import org.auscult.base.RefusedException;
import org.auscult.base.Setting;
import org.auscult.cli.server.DataFolder;
import org.auscult.cli.server.Database;
import org.auscult.cli.server.LaunchException;
import org.auscult.cli.shared.DataOption;
import org.auscult.cli.shared.ExitStatus;
import org.auscult.lab.erasure.ErasureList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Fills a new data folder, or an empty database, from a backup.")
public final class RestoreCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOption data;

    @Parameters(paramLabel = "FILE", description = "What `backup` wrote, in this release or an older one.")
    private Path file;

    @Option(
            names = "--check",
            description =
                    "Only checks the file, and the audio, reports, models and dataset versions in it. Needs no database.")
    private boolean onlyCheck;

    @Option(
            names = "--erasures",
            paramLabel = "FILE",
            description = "A further list of erasures, such as " + ErasureList.NAME
                    + " in the old data folder. The one beside the backup always counts.")
    private List<Path> lists = new ArrayList<>();

    @Override
    public Integer call() throws LaunchException, IOException {
        try (BackupFile backup =
                BackupFile.open(file, Passphrase.from(Setting.environment()).orElse(null))) {
            String contents = backup.manifest().rows() + " rows as of "
                    + backup.manifest().madeAt().truncatedTo(ChronoUnit.SECONDS);
            boolean damaged =
                    StoredFiles.in(backup).reportFaults(spec.commandLine().getErr());
            if (onlyCheck && damaged) {
                return ExitStatus.REFUSED;
            }
            // One damaged recording must not keep all other records from coming back.
            if (!onlyCheck) {
                restore(backup, contents);
            }
            spec.commandLine().getOut().println((onlyCheck ? "The backup is whole: " : "Restored ") + contents + ".");
            return 0;
        }
    }

    private void restore(BackupFile backup, String contents) throws LaunchException, IOException {
        PrintWriter err = spec.commandLine().getErr();
        Set<String> erased = erasedHashes();
        try (Database database = Database.takeUnmigrated(data.folder())) {
            Restore.requireEmpty(database.dataSource());
            if (!erased.isEmpty()) {
                // First, so that `serve` applies it if this is cut off.
                DataFolder.createPrivate(data.folder().toAbsolutePath());
                ErasureList.in(data.folder()).add(erased);
            }
            for (String table : Restore.into(database.dataSource(), backup)) {
                err.println("Left out the table " + table + ", which is not Auscult's.");
            }
            database.audit(Act.RESTORED_BACKUP, contents);
            err.println(
                    erased.isEmpty()
                            ? "There is no " + ErasureList.NAME
                                    + " beside the backup. If patients have been erased since it was made,"
                                    + " copy that list from the old data folder into " + data.folder()
                                    + " before `serve`."
                            : "Patients who were erased after the backup, and are now erased again: "
                                    + database.applyErasures(erased) + ".");
        } catch (SQLException e) {
            throw LaunchException.unusableDatabase(e);
        }
    }

    /** A list only grows, so all that are found together are the newest. */
    private Set<String> erasedHashes() throws IOException {
        Set<String> hashes = ErasureList.in(data.folder()).read();
        hashes.addAll(new ErasureList(file.toRealPath().resolveSibling(ErasureList.NAME)).read());
        for (Path list : lists) {
            if (!Files.isRegularFile(list)) {
                throw RefusedException.invalid("There is no file " + list + ".");
            }
            hashes.addAll(new ErasureList(list).read());
        }
        return hashes;
    }
}
