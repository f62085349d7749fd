package org.auscult.portal.account;

import org.auscult.access.account.LoginRefusedException;
import org.auscult.access.session.Sessions;
import org.auscult.base.RefusedException;
import org.auscult.portal.Pages;

/** Helpers for the forms that take a password or a code. */
final class LoginForms {

    private LoginForms() {}

    /** As {@link Pages#attempt}, and also shows why a password or code did not count. */
    static boolean attempt(Runnable action) {
        try {
            return Pages.attempt(action);
        } catch (LoginRefusedException e) {
            Pages.showError(e.getMessage());
            return false;
        }
    }

    static String client() {
        return Sessions.clientOf(Pages.request());
    }

    static String typedTwice(String password, String repeated) {
        if (!password.equals(repeated)) {
            throw RefusedException.invalid("The two passwords differ.");
        }
        return password;
    }
}
