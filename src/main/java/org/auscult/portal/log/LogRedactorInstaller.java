package org.auscult.portal.log;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import java.util.logging.Handler;
import java.util.logging.Logger;
import org.auscult.base.Setting;

/** Puts {@link LogRedactor} before the log, unless {@code AUSCULT_LOG_DETAILS} is {@code true}. */
@ApplicationScoped
public class LogRedactorInstaller {

    /** The thread that starts the portal meets no patient, and a start that fails must say why. */
    private static final String STARTING_THREAD = "main";

    void install(@Observes @Initialized(ApplicationScoped.class) Object start) {
        if (Setting.AUSCULT_LOG_DETAILS
                .in(Setting.environment())
                .map(Boolean::parseBoolean)
                .orElse(false)) {
            return;
        }
        var redactor = new LogRedactor();
        for (Handler handler : Logger.getLogger("").getHandlers()) {
            handler.setFilter(
                    entry -> Thread.currentThread().getName().equals(STARTING_THREAD) || redactor.isLoggable(entry));
        }
    }
}
