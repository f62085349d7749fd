package org.auscult.access.audit;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.Queries;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/** Writes to the trail. It needs no container, so that the command line can use it as well as {@link AuditTrail}. */
@Dependent
public final class AuditStore {

    /** The actor of what is done before a login. */
    public static final String NOBODY = "";

    /** The actor of commands, for which access to the database is the credential. */
    public static final String COMMAND_LINE = "command-line";

    private static final Duration ONE_VISIT = Duration.ofMinutes(5);
    private static final int LONGEST_DETAIL = 500;

    private final Queries queries;
    private final Clock clock;

    @Inject
    public AuditStore(Queries queries, Clock clock) {
        this.queries = queries;
        this.clock = clock;
    }

    /**
     * Joins the current transaction, so that a change and its audit event are one transaction.
     *
     * @param subject the id of the record that was acted on
     * @param detail never a secret or patient data, since nothing can be erased from the trail
     */
    public void record(String actor, Act act, @Nullable UUID subject, String detail) {
        Instant now = clock.instant();
        queries.executeSql(
                """
                        insert into audit_event
                        select gen_random_uuid(), ?1, ?2, ?3, subject, patient_of(subject), ?5
                        from cast(nullif(?4, '') as uuid) subject
                        where not (?6 and exists (
                            select from audit_event
                            where actor = ?2 and act = ?3 and at > ?7
                              and subject_id is not distinct from subject and detail = ?5))
                        """,
                now,
                line(actor),
                act.name(),
                Objects.toString(subject, ""),
                line(detail),
                act.repeats(),
                now.minus(ONE_VISIT));
    }

    /** Line breaks part the fields in what is hashed. */
    private static String line(String text) {
        return Text.tidy(StringUtils.abbreviate(text, LONGEST_DETAIL)).replace('\n', ' ');
    }
}
