package org.auscult.access.audit;

import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.Text;
import org.auscult.base.Times;
import org.jspecify.annotations.Nullable;

/** Writes to the trail. It needs no container, so that the command line can use it as well as {@link AuditTrail}. */
public final class AuditStore {
    /** The actor of what is done before a login. */
    public static final String NOBODY = "";

    /** The actor of commands, for which access to the database is the credential. */
    public static final String COMMAND_LINE = "command-line";

    private static final Duration ONE_VISIT = Duration.ofMinutes(5);
    private static final int LONGEST_DETAIL = 500;

    private final EntityManager entities;

    public AuditStore(EntityManager entities) {
        this.entities = entities;
    }

    /**
     * Joins the current transaction, so that a deed and its event stand or fall together.
     *
     * @param subject the id of the record that was acted on
     * @param detail never a secret or patient data, since nothing can be erased from the trail
     */
    public void record(String actor, Act act, @Nullable UUID subject, String detail) {
        Instant now = Times.now();
        entities.createNativeQuery("""
                        insert into audit_event
                        select gen_random_uuid(), :at, :actor, :act, subject, patient_of(subject), :detail
                        from cast(nullif(:subject, '') as uuid) subject
                        where not (:repeats and exists (
                            select from audit_event
                            where actor = :actor and act = :act and at > :since
                              and subject_id is not distinct from subject and detail = :detail))
                        """)
                .setParameter("at", now)
                .setParameter("actor", line(actor))
                .setParameter("act", act.name())
                .setParameter("subject", Objects.toString(subject, ""))
                .setParameter("detail", line(detail))
                .setParameter("repeats", act.repeats())
                .setParameter("since", now.minus(ONE_VISIT))
                .executeUpdate();
    }

    /** Line breaks part the fields in what is hashed. */
    private static String line(String text) {
        return Text.tidy(StringUtils.abbreviate(text, LONGEST_DETAIL)).replace('\n', ' ');
    }
}
