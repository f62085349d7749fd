package org.auscult.cli.account;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.auscult.access.audit.AuditChain;
import org.auscult.cli.server.Database;
import org.auscult.cli.server.LaunchException;
import org.auscult.cli.shared.DataOption;
import org.auscult.cli.shared.ExitStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "audit", description = "Checks the audit trail.", subcommands = AuditCommand.Verify.class)
public final class AuditCommand {

    @Command(name = "verify", description = "Checks that no event was changed, removed or slipped in.")
    static final class Verify implements Callable<Integer> {
        @Spec
        private CommandSpec spec;

        @Mixin
        private DataOption data;

        @Option(
                names = "--since",
                paramLabel = "HASH",
                description =
                        "The hash that an earlier check printed. It shows a trail that was cut short or written anew.")
        private @Nullable String earlierHead;

        @Override
        public Integer call() throws LaunchException, IOException, InterruptedException, SQLException {
            try (Database database = Database.join(data.folder());
                    Connection connection = database.dataSource().getConnection()) {
                return switch (AuditChain.verify(connection, earlierHead)) {
                    case AuditChain.Whole(long events, String head) -> {
                        spec.commandLine()
                                .getOut()
                                .println("The audit trail is whole. Events: " + events + ". Hash: " + head);
                        yield 0;
                    }
                    case AuditChain.Broken(String cause) -> {
                        spec.commandLine().getErr().println("The audit trail is broken. " + cause);
                        yield ExitStatus.REFUSED;
                    }
                };
            }
        }
    }
}
