package org.auscult.cli.account;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.AccountStore;
import org.auscult.access.account.ApiToken;
import org.auscult.access.account.Invitation;
import org.auscult.cli.server.Database;
import org.auscult.cli.server.LaunchException;
import org.auscult.cli.shared.DataOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "add",
        description = "Creates an account, and prints the path of a one-time link to choose its password.")
final class UserAddCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOption data;

    @Parameters(paramLabel = "NAME", description = "The user name.")
    private String username;

    @Option(
            names = "--role",
            required = true,
            split = ",",
            paramLabel = "ROLE",
            description = "nurse, physician, specialist or admin; several with commas.")
    private Set<Role> roles;

    @Option(
            names = "--clinic",
            paramLabel = "NAME",
            description =
                    "A clinic to join, which is created if it is new; repeat it for several. Default: the first clinic.")
    private List<String> clinics = new ArrayList<>();

    @Option(names = "--full-name", paramLabel = "TEXT", description = "The name that signs reports. Default: NAME.")
    private @Nullable String fullName;

    @Option(
            names = "--token",
            description = "Prints an API token instead of the link. It lasts " + ApiToken.USUAL_DAYS
                    + " days; `user token` makes the next.")
    private boolean token;

    @Override
    public Integer call() throws LaunchException, IOException, InterruptedException {
        try (Database database = Database.join(data.folder())) {
            spec.commandLine().getOut().println(database.withAccounts(this::add));
            return 0;
        }
    }

    private String add(AccountStore accounts) {
        var account = new Account(username, fullName, roles);
        clinics.stream().map(accounts.clinics()::namedOrNew).forEach(account::join);
        accounts.add(account);
        return token ? accounts.issueToken(account) : Invitation.path(accounts.invite(account));
    }
}
