package org.auscult.cli.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import org.auscult.access.audit.Act;
import org.auscult.base.Setting;
import org.auscult.cli.server.Database;
import org.auscult.cli.server.LaunchException;
import org.auscult.cli.shared.DataOption;
import org.auscult.cli.shared.ExitStatus;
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
        try (Database database = Database.takeUnmigrated(data.folder())) {
            for (String table : Restore.into(database.dataSource(), backup)) {
                spec.commandLine().getErr().println("Left out the table " + table + ", which is not Auscult's.");
            }
            database.audit(Act.RESTORED_BACKUP, contents);
        } catch (SQLException e) {
            throw LaunchException.unusableDatabase(e);
        }
    }
}
