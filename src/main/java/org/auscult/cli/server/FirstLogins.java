package org.auscult.cli.server;

import java.io.PrintWriter;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.AccountStore;
import org.auscult.access.account.Invitation;
import org.auscult.access.secret.Secrets;
import org.auscult.access.web.PublicOrigin;
import org.auscult.base.Slugs;
import org.jspecify.annotations.Nullable;

/**
 * The setup link and the demo accounts that {@code serve} prints. There are no default passwords: the demo's are new at every start.
 *
 * @param setupSecret null once the installation has an administrator of its own
 */
record FirstLogins(@Nullable String setupSecret, Map<String, String> demoPasswords) {

    static String demoUsername(Role role) {
        return "demo-" + Slugs.of(role);
    }

    /** The demo's accounts work only until the next start without it. */
    static FirstLogins prepare(AccountStore accounts, boolean demo) {
        Map<String, String> passwords = new LinkedHashMap<>();
        for (Role role : Role.values()) {
            String username = demoUsername(role);
            if (demo) {
                Account account = accounts.named(username)
                        .orElseGet(() -> accounts.add(new Account(username, "Demo " + Slugs.of(role), Set.of(role))));
                String password = Secrets.generate().substring(0, 16);
                accounts.enable(account);
                account.choosePassword(password);
                passwords.put(username, password);
            } else {
                accounts.named(username)
                        .filter(account -> !account.isDisabled())
                        .ifPresent(accounts::disable);
            }
        }
        accounts.withdrawSetupLinks();
        return new FirstLogins(
                accounts.all().stream().anyMatch(FirstLogins::isOwnAdministrator)
                        ? null
                        : accounts.inviteFirstAdministrator(),
                passwords);
    }

    private static boolean isOwnAdministrator(Account account) {
        return account.getRoles().contains(Role.ADMIN)
                && (account.hasPassword() || account.hasSingleSignOn())
                && !account.getUsername().equals(demoUsername(Role.ADMIN));
    }

    /** The link is on the public address, since a browser keeps the cookies of an HTTPS portal only there. */
    void print(URI address, PublicOrigin site, PrintWriter out) {
        if (setupSecret != null) {
            out.println("Set up the first administrator with this one-time link: "
                    + Objects.requireNonNullElse(site.origin(), address.toString()) + Invitation.path(setupSecret));
        }
        demoPasswords.forEach(
                (username, password) -> out.printf("Demo account %-16s password %s%n", username, password));
        out.println("Auscult is ready at " + address + "/ (Ctrl-C stops it)");
        out.flush();
    }
}
