package org.auscult.portal.account;

import org.auscult.access.account.AccountStatus;
import org.auscult.access.account.LoginRefusedException;
import org.auscult.access.session.Sessions;
import org.auscult.portal.Pages;

/** Helpers for the forms that take a password or a code. */
final class LoginForms {

    private LoginForms() {}

    /** As {@link Pages#attempt}, and also shows why a password or code did not count. */
    static boolean attempt(Runnable action) {
        try {
            return Pages.attempt(action);
        } catch (LoginRefusedException e) {
            e.errors().forEach(Pages::showError);
            return false;
        }
    }

    /** Follows the message of a recovery, which leaves the tokens as they are. */
    static String tokensLeft(AccountStatus status) {
        return status.tokens().isEmpty()
                ? ""
                : " The API tokens still work: revoke them if someone else may have them.";
    }

    static String client() {
        return Sessions.clientOf(Pages.request());
    }
}
