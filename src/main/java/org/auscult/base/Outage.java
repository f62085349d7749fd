package org.auscult.base;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.transaction.xa.XAException;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** A fault of the disk or the database, and not of the request or work that met it. */
public enum Outage {
    /** Java passes on only the system's words for it. */
    DISK_FULL(
            "53100",
            "No space left on device|Disk quota exceeded",
            new Problem(
                    507,
                    "Insufficient Storage",
                    "The server's disk is full, so nothing was stored. Try again when an administrator has made room.")),

    /** A connection that fails, a server that stops or starts, or no connection left in it or in Payara's pool. */
    DATABASE_AWAY(
            "0800[0-367]|57P0[1-3]|53300",
            "Error in allocating a connection",
            new Problem(503, "Service Unavailable", "The database does not answer. Try again in a moment."));

    private final String sqlStates;
    private final String words;

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
    private final Problem problem;

    Outage(String sqlStates, String words, Problem problem) {
        this.sqlStates = sqlStates;
        this.words = words;
        this.problem = problem;
    }

    public static Optional<Outage> behind(Throwable failure) {
        return Arrays.stream(values())
                .filter(outage -> outage.explains(failure))
                .findFirst();
    }

    public boolean explains(Throwable failure) {
        return ExceptionUtils.stream(failure).anyMatch(this::isNamedBy);
    }

    /** Only these kinds count, since the message of another can quote what a user typed. */
    private boolean isNamedBy(Throwable cause) {
        return switch (cause) {
            case SQLException sql
            when sql.getSQLState() != null -> sql.getSQLState().matches(sqlStates);
            case SQLException sql -> hasWords(sql);
            case IOException io -> hasWords(io);
            // How Payara's pool reports a commit that was cut off. It drops the driver's own exception.
            case XAException commit -> this == DATABASE_AWAY;
            default -> false;
        };
    }

    private boolean hasWords(Exception cause) {
        return Pattern.compile(words)
                .matcher(String.valueOf(cause.getMessage()))
                .find();
    }

    public Problem problem() {
        return problem;
    }
}
