package org.auscult.cli.account;

import picocli.CommandLine.Command;

@Command(
        name = "user",
        description = "Manages accounts.",
        subcommands = {UserAddCommand.class, UserTokenCommand.class, UserRecoverCommand.class})
public final class UserCommand {}
