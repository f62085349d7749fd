package org.auscult.access.audit;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.auscult.access.CallerQueries;
import org.auscult.access.Repository;
import org.auscult.base.Conditions;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/** Searches the trail, which finds a patient by their record number. */
@ApplicationScoped
class AuditRepository extends Repository {

    /** A whole id, or its start of at least the eight digits that pages show. */
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-?\\p{XDigit}){0,24}-?");

    private static final String WITH_MRN = "select id from patient where lower(mrn) = lower(:about)";
    private static final String OF_MRN = "patient_id = any(array(" + WITH_MRN + "))";
    private static final String OF_ID =
            "subject_id between :lowest and :highest or patient_id between :lowest and :highest";

    /** A failed login has no actor, and is about the account whose name was typed. */
    private static final String OF_USER =
            "(actor = :actor or actor = '' and subject_id = (select id from account where username = :actor))";

    private record Row(
            long number,
            UUID id,
            Instant at,
            String actor,
            String act,
            @Nullable UUID subjectId,
            @Nullable UUID patientId,
            String detail,
            String hash) {
        AuditEvent event() {
            return new AuditEvent(number, id, at, actor, Act.valueOf(act), subjectId, patientId, detail, hash);
        }
    }

    Slice<AuditEvent> find(AuditFilter filter, Paging paging) {
        Conditions where = about(filter.about())
                .and(OF_USER, usernameIn(filter))
                .and("act = any(:acts)", filter.topic() == null ? null : actsOf(filter.topic()))
                .andBetween("at", filter.since(), filter.until());
        CallerQueries queries = forCaller();
        long total = queries.sql(Long.class, "select count(*) from audit_event" + where.clause())
                .with(where.parameters())
                .one();
        String events = "select " + AuditEvent.COLUMNS + " from audit_seal join audit_event on id = event_id";
        return queries.sql(Row.class, events + where.clause() + "order by number desc")
                .with(where.parameters())
                .slice(paging, total)
                .map(Row::event);
    }

    /** Whether it is a patient's record number, or the id of something on the trail. */
    boolean knows(String about) {
        Conditions where = about(about);
        String sql = "select exists (" + WITH_MRN + ") or exists (select from audit_event" + where.clause() + ")";
        return forCaller().sql(Boolean.class, sql).with(where.parameters()).one();
    }

    boolean knowsActorOf(AuditFilter filter) {
        String sql =
                "select exists (select from account where username = ?1) or exists (select from audit_event where actor = ?1)";
        return forCaller().sql(Boolean.class, sql, usernameIn(filter)).one();
    }

    private static String usernameIn(AuditFilter filter) {
        return Text.tidy(filter.actor()).toLowerCase(Locale.ROOT);
    }

    /** A record number can look like an id, so both count. */
    private static Conditions about(@Nullable String typed) {
        String about = Text.tidy(typed);
        return ID.matcher(about).matches()
                ? new Conditions()
                        .and("(" + OF_MRN + " or " + OF_ID + ")", about)
                        .with("lowest", padded(about, '0'))
                        .with("highest", padded(about, 'f'))
                : new Conditions().and(OF_MRN, about);
    }

    private static UUID padded(String start, char digit) {
        String digits = StringUtils.rightPad(start.replace("-", ""), 32, digit);
        return new UUID(HexFormat.fromHexDigitsToLong(digits, 0, 16), HexFormat.fromHexDigitsToLong(digits, 16, 32));
    }

    private static String[] actsOf(Topic topic) {
        return Stream.of(Act.values())
                .filter(act -> act.topic() == topic)
                .map(Act::name)
                .toArray(String[]::new);
    }
}
