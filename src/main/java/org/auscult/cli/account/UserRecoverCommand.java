package org.auscult.cli.account;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.auscult.access.account.Invitation;
import org.auscult.cli.server.Database;
import org.auscult.cli.server.LaunchException;
import org.auscult.cli.shared.DataOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "recover",
        description = "Enables an account, removes its second factor, ends its logins, "
                + "and prints the path of a one-time link to choose a new password.")
final class UserRecoverCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOption data;

    @Parameters(paramLabel = "NAME", description = "The user name.")
    private String username;

    @Override
    public Integer call() throws LaunchException, IOException, InterruptedException {
        try (Database database = Database.join(data.folder())) {
            String secret = database.withAccounts(accounts -> accounts.recover(username));
            spec.commandLine().getOut().println(Invitation.path(secret));
            return 0;
        }
    }
}
