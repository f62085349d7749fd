package org.auscult.portal.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;
import javax.transaction.xa.XAException;
import org.junit.jupiter.api.Test;

class LogRedactorTest {

    @Test
    void keepsTypesStatesAndPlacesButNoMessageOfAFailure() {
        var failure = new IllegalStateException("Lovelace", new SQLException("for integer: \"Lovelace\"", "22P02"));
        failure.addSuppressed(new IOException("Lovelace.wav"));

        assertThat(logged("org.auscult.api", "A request failed", failure))
                .contains(
                        "A request failed",
                        "java.lang.IllegalStateException",
                        "SQLException: SQL state 22P02",
                        "at org.auscult.portal.log.LogRedactorTest")
                .doesNotContain("Lovelace");
    }

    @Test
    void keepsOnlyTheCodeOfALibrarysMessage() {
        assertThat(logged("org.hibernate", "HHH000247: Lovelace is {0}", null))
                .contains("HHH000247")
                .doesNotContain("Lovelace", "Ada");
    }

    @Test
    void namesAnOutageInOneLine() {
        assertThat(logged(
                        "org.auscult.api", "Paused", new IllegalStateException(new SQLException("Lovelace", "53100"))))
                .contains("Paused: disk-full")
                .doesNotContain("Lovelace", "\tat ");
    }

    @Test
    void aCommitThatWasCutOffIsAnOutage() {
        assertThat(logged("org.auscult.api", "Refused", new IllegalStateException(new XAException())))
                .contains("Refused: database-away");
    }

    private static String logged(String logger, String message, Throwable failure) {
        var entry = new LogRecord(Level.SEVERE, message);
        entry.setLoggerName(logger);
        entry.setParameters(new Object[] {"Ada"});
        entry.setThrown(failure);
        assertThat(new LogRedactor().isLoggable(entry)).isTrue();
        return new SimpleFormatter().format(entry);
    }
}
