package org.auscult.portal.account;

import jakarta.enterprise.context.SessionScoped;
import java.io.Serializable;
import java.util.Optional;
import org.auscult.access.account.LoginStep;
import org.jspecify.annotations.Nullable;

/** The browser's login between its first factor and its second. */
@SessionScoped
class UnfinishedLogin implements Serializable {

    private static final long serialVersionUID = 1L;

    private @Nullable LoginStep step;

    void hold(LoginStep reached) {
        step = reached;
    }

    Optional<LoginStep> take() {
        Optional<LoginStep> held = Optional.ofNullable(step);
        step = null;
        return held;
    }
}
