package org.auscult.cli.account;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.auscult.access.account.AccountStore;
import org.auscult.access.account.ApiToken;
import org.auscult.base.RefusedException;
import org.auscult.cli.server.Database;
import org.auscult.cli.server.LaunchException;
import org.auscult.cli.shared.DataOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "token", description = "Prints a new API token of an account. Its other tokens work until they expire.")
final class UserTokenCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOption data;

    @Parameters(paramLabel = "NAME", description = "The user name.")
    private String username;

    @Option(
            names = "--days",
            paramLabel = "N",
            description = "How long it lasts, up to a year. Default: ${DEFAULT-VALUE}.")
    private int days = ApiToken.USUAL_DAYS;

    @Override
    public Integer call() throws LaunchException, IOException, InterruptedException {
        try (Database database = Database.join(data.folder())) {
            spec.commandLine().getOut().println(database.withAccounts(this::issue));
            return 0;
        }
    }

    private String issue(AccountStore accounts) {
        return accounts.issueToken(
                accounts.named(username).orElseThrow(() -> RefusedException.notFound("account")), days);
    }
}
