package org.auscult.access.audit;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** Checks that no event was changed, removed or slipped in. */
public final class AuditChain {

    /** What a check found. */
    public sealed interface Finding {}

    /** The head is the last hash, which vouches for all before it. It is empty if there are no events. */
    public record Whole(long events, String head) implements Finding {}

    public record Broken(String cause) implements Finding {}

    private static final int ROWS_AT_ONCE = 1000;

    private AuditChain() {}

    /**
     * Without the head of an earlier check, a chain passes that was cut short, or written anew from some event on.
     */
    public static Finding verify(Connection connection, @Nullable String earlierHead) throws SQLException {
        connection.setAutoCommit(false); // Or the driver fetches all rows at once.
        try (Statement sql = connection.createStatement()) {
            sql.setFetchSize(ROWS_AT_ONCE);
            return verify(
                    sql.executeQuery("select " + AuditEvent.COLUMNS
                            + " from audit_seal full join audit_event on id = event_id order by number nulls first"),
                    earlierHead);
        } finally {
            connection.rollback();
        }
    }

    private static Finding verify(ResultSet rows, @Nullable String earlierHead) throws SQLException {
        long events = 0;
        String head = "";
        boolean anchored = earlierHead == null;
        while (rows.next()) {
            events++;
            if (rows.getObject("number") == null) {
                return new Broken("The event " + rows.getString("id") + " is outside the chain.");
            }
            if (rows.getLong("number") != events || rows.getObject("id") == null) {
                return new Broken("Event " + events + " was removed.");
            }
            if (!follows(rows, head)) {
                return new Broken("Event " + events + " was changed.");
            }
            head = rows.getString("hash");
            anchored |= head.equalsIgnoreCase(earlierHead);
        }
        return anchored
                ? new Whole(events, head)
                : new Broken("No event has the hash " + earlierHead + ", so the trail was cut short or written anew.");
    }

    private static boolean follows(ResultSet row, String previousHash) throws SQLException {
        try {
            return AuditEvent.of(row).follows(previousHash);
        } catch (IllegalArgumentException | ArithmeticException unknownActOrTime) {
            return false;
        }
    }
}
