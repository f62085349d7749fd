package org.auscult.cli.backup;

import java.io.IOException;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.auscult.access.audit.AuditChain;
import org.auscult.cli.server.Database;
import org.auscult.cli.server.LaunchException;
import org.auscult.cli.shared.DataOption;
import org.auscult.cli.shared.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = "Checks all stored audio, reports, models and dataset versions, and the audit trail.")
public final class VerifyCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() throws LaunchException, IOException, InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        try (Database database = Database.join(data.folder());
                Connection connection = database.dataSource().getConnection()) {
            StoredFiles files = StoredFiles.in(database.dataSource());
            boolean damaged = files.reportFaults(err);
            if (AuditChain.verify(connection, null) instanceof AuditChain.Broken(String cause)) {
                err.println("The audit trail is broken. " + cause);
                damaged = true;
            }
            if (damaged) {
                return ExitStatus.REFUSED;
            }
            spec.commandLine()
                    .getOut()
                    .println("All is whole: " + files.checked() + " stored files, and the audit trail.");
            return 0;
        } catch (SQLException e) {
            throw LaunchException.unusableDatabase(e);
        }
    }
}
