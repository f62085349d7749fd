package org.auscult.cli.backup;

import jakarta.persistence.PersistenceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.auscult.access.audit.Act;
import org.auscult.base.RefusedException;
import org.auscult.base.Setting;
import org.auscult.base.SystemClock;
import org.auscult.cli.server.Database;
import org.auscult.cli.server.LaunchException;
import org.auscult.cli.shared.DataOption;
import org.auscult.lab.erasure.ErasureList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "backup",
        description = "Writes all records, audio and models to one encrypted file, also beside a running server.")
public final class BackupCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOption data;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A new file, or a folder for one. Default: auscult-DATE-TIME.backup in the current folder.")
    private Path target = Path.of("");

    @Option(names = "--plain", description = "Does not encrypt, and so needs no passphrase. The file is a ZIP archive.")
    private boolean plain;

    @Override
    public Integer call() throws LaunchException, IOException, InterruptedException {
        Path file = Files.isDirectory(target) ? target.resolve(datedName()) : target;
        Path folder = Backup.folderFor(file).toRealPath();
        Passphrase passphrase = plain ? null : passphrase();
        try (Database database = Database.joinUnmigrated(data.folder())) {
            audit(database, folder);
            Manifest manifest = Backup.write(database.dataSource(), file, passphrase);
            ErasureList.in(folder).add(database.erasedHashes());
            spec.commandLine()
                    .getErr()
                    .println("Backed up " + manifest.rows() + " rows. "
                            + (plain
                                    ? "The file holds patient data, and is not encrypted."
                                    : "Nothing can restore the file without its passphrase."));
            spec.commandLine().getOut().println(file);
            return 0;
        } catch (SQLException e) {
            throw LaunchException.unusableDatabase(e);
        }
    }

    private static Passphrase passphrase() throws IOException {
        Passphrase passphrase = Passphrase.from(Setting.environment())
                .orElseThrow(() ->
                        RefusedException.invalid("A backup holds patient data, so it is encrypted with a passphrase. "
                                + Passphrase.HOW_TO_GIVE + ". For a file that is not encrypted, add --plain."));
        passphrase.requireLongEnough();
        return passphrase;
    }

    private String datedName() {
        return DateTimeFormatter.ofPattern("'auscult-'uuuuMMdd-HHmmss'Z'", Locale.ROOT)
                        .format(SystemClock.clock().instant().atOffset(ZoneOffset.UTC))
                + (plain ? ".zip" : ".backup");
    }

    /** A database that takes no writes, or is older than the trail, needs its backup all the more. */
    private void audit(Database database, Path folder) throws SQLException {
        database.dataSource().getConnection().close(); // Says better than Hibernate why there is no connection.
        try {
            database.audit(Act.MADE_BACKUP, folder.toString());
        } catch (PersistenceException e) {
            spec.commandLine().getErr().println("The backup could not be noted in the audit trail.");
        }
    }
}
