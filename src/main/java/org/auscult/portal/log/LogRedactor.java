package org.auscult.portal.log;

import java.sql.SQLException;
import java.util.Optional;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auscult.base.Outage;
import org.auscult.base.Slugs;

/**
 * PostgreSQL, Hibernate, Faces and parsers quote the values that they stumble over, and nothing tells such a message from a
 * harmless one. So the log keeps Auscult's own words, and of all else only codes, types and stack traces.
 */
final class LogRedactor implements Filter {

    /** Such as HHH000247 or AS-EJB-00056. */
    private static final Pattern CODE = Pattern.compile("^(HHH|RAR|JTS|JSF|WELD-|AS-[A-Z-]+|NCLS-[A-Z-]+)\\d{3,8}");

    private static final int DEEPEST_CAUSE = 20;

    @Override
    public boolean isLoggable(LogRecord entry) {
        if (!String.valueOf(entry.getLoggerName()).startsWith("org.auscult.")) {
            Matcher code = CODE.matcher(String.valueOf(entry.getMessage()));
            entry.setMessage("Text withheld" + (code.find() ? " (" + code.group() + ")" : ""));
            entry.setResourceBundle(null);
            entry.setParameters(null);
        }
        Throwable failure = entry.getThrown();
        if (failure != null) {
            Optional<Outage> outage = Outage.behind(failure);
            // An outage fails every request and all background work, and their stack traces would push all else out of
            // the log.
            outage.ifPresent(cause -> entry.setMessage(entry.getMessage() + ": " + Slugs.of(cause)));
            entry.setThrown(outage.isPresent() ? null : new Outline(failure, DEEPEST_CAUSE));
        }
        return true;
    }

    /** A failure without its message. */
    @SuppressWarnings(
            "OverrideThrowableToString") // The first line of a trace should name the failure, and not this class.
    private static final class Outline extends Exception {

        private static final long serialVersionUID = 1L;

        Outline(Throwable failure, int depth) {
            super(
                    failure.getClass().getName()
                            + (failure instanceof SQLException sql ? ": SQL state " + sql.getSQLState() : ""),
                    failure.getCause() == null || depth == 0 ? null : new Outline(failure.getCause(), depth - 1));
            setStackTrace(failure.getStackTrace());
        }

        @Override
        public String toString() {
            return String.valueOf(getMessage());
        }
    }
}
