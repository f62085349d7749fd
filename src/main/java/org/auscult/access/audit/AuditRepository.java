package org.auscult.access.audit;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final String OF_MRN = "patient_id in (select id from patient where lower(mrn) = lower(:about))";
    private static final String OF_ID = "subject_id = cast(:about as uuid) or patient_id = cast(:about as uuid)";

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
        String about = Text.tidy(filter.about());
        Conditions where = new Conditions()
                .and("actor = :actor", Text.tidy(filter.actor()).toLowerCase(Locale.ROOT))
                .and("act = any(:acts)", filter.topic() == null ? null : actsOf(filter.topic()))
                .and(ID.matcher(about).matches() ? "(" + OF_ID + " or " + OF_MRN + ")" : OF_MRN, about)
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

    private static String[] actsOf(Topic topic) {
        return Stream.of(Act.values())
                .filter(act -> act.topic() == topic)
                .map(Act::name)
                .toArray(String[]::new);
    }
}
