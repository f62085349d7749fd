package org.auscult.cli.account;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.auscult.access.account.Account;
import org.auscult.access.account.AccountStore;
import org.auscult.access.account.Invitation;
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

    @Option(names = "--revoke-tokens", description = "Also revokes its API tokens, as after a theft.")
    private boolean revokeTokens;

    private record Recovery(String secret, int tokensLeft) {}

    @Override
    public Integer call() throws LaunchException, IOException, InterruptedException {
        try (Database database = Database.join(data.folder())) {
            Recovery recovery = database.withAccounts(this::recover);
            spec.commandLine().getOut().println(Invitation.path(recovery.secret()));
            if (recovery.tokensLeft() > 0) {
                spec.commandLine()
                        .getErr()
                        .println("API tokens that still work: " + recovery.tokensLeft()
                                + ". If someone else may have used the account, run this again with --revoke-tokens.");
            }
            return 0;
        }
    }

    private Recovery recover(AccountStore accounts) {
        Account account = accounts.named(username).orElseThrow(() -> RefusedException.notFound("account"));
        if (revokeTokens) {
            accounts.revokeTokens(account);
        }
        return new Recovery(
                accounts.recover(account), accounts.tokensOf(account).size());
    }
}
