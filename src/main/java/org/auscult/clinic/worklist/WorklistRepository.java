package org.auscult.clinic.worklist;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Stamp;
import org.auscult.base.Conditions;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.clinic.analysis.Concern;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.patient.PatientSearch;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.term.CarePlan;

@ApplicationScoped
class WorklistRepository extends Repository {

    private static final String UNREVIEWED = "e.status in (OPEN, AMENDING)";
    private static final String SENT = "e.status = OPEN and e.handOver.stage = SENT";
    private static final String RETURNED = "e.status = OPEN and e.handOver.stage = RETURNED";

    private static final String HAS_QUESTION = """
            e.status <> VOIDED and exists (select 1 from Question q where q.recording.exam = e and q.answer is %s
                and (q.answer is not null or q.recording.voidedAt is null))""";

    private static final String URGENT = "e.status = OPEN and (e.handOver.urgency = URGENT or e.dangerous = true)";
    private static final String UNACKNOWLEDGED = "e.signedPlan.acknowledgedAt is null and e.signedPlan.plan ";
    private static final String TO_ACKNOWLEDGE = UNACKNOWLEDGED + "in (EMERGENCY, REFER)";

    /** A visit on or after the day ends the wait, and so does a later exam's own day of review. An earlier visit may have had another cause. */
    private static final String DUE = UNACKNOWLEDGED + """
            = REVIEW and e.signedPlan.reviewAt <= :now and not exists (select 1 from Exam later
                where later.patient = e.patient and later.status <> VOIDED and later.recordedAt > e.recordedAt
                    and (later.recordedAt >= e.signedPlan.reviewAt or later.signedPlan.reviewAt is not null))""";

    /** A plan of emergency care leads until it is acknowledged. */
    private static final String EMERGENCY_FIRST =
            "case when " + UNACKNOWLEDGED + "= EMERGENCY then e.statusSetAt end, ";

    /** The longest waiting first, and then those that are not sent yet. Other exams have nulls here, which sort last. */
    private static final String URGENT_FIRST =
            "case when %1$s then e.handOver.sentAt end, case when %1$s then e.openedAt end".formatted(URGENT);

    private static final String PHYSICIANS_ORDER = EMERGENCY_FIRST + URGENT_FIRST + """
            , case when e.id in :unread then 0 when e.handOver.stage in (RECORDING, RETURNED) then 2 else 1 end,
            e.concern desc, coalesce(e.handOver.sentAt, e.openedAt)""";

    /** Nothing in it comes from a model. */
    private static final String NURSES_ORDER = EMERGENCY_FIRST + URGENT_FIRST + """
            , case when e.handOver.stage = RETURNED or %s then 0 when e.handOver.stage = RECORDING then 1
                when e.handOver.stage = DIRECT then 3 else 2 end, e.statusSetAt desc""".formatted(TO_ACKNOWLEDGE);

    /** @param unread the exams that have an unread answer */
    Slice<Exam> forPhysician(WorklistFilter filter, Stamp caller, List<UUID> unread, Paging paging) {
        Conditions where = conditions(
                filter,
                caller,
                "e.id in :unread or (:nurse = true or e.handOver.sentBy = :caller) and " + TO_ACKNOWLEDGE);
        if (filter.stage() == WorklistFilter.Stage.TO_DO) {
            where.with("caller", caller.by())
                    .with("nurse", caller.by().getRoles().contains(Role.NURSE));
        }
        if (filter.flagged()) {
            where.and("e.status <> VOIDED and e.concern > " + Concern.UNJUDGED);
        }
        return find(filter, where, PHYSICIANS_ORDER, Map.of("unread", unread), paging);
    }

    Slice<Exam> forNurse(WorklistFilter filter, Stamp caller, Instant signedSince, Paging paging) {
        Conditions where = conditions(
                filter,
                caller,
                "e.status = SIGNED and e.handOver.sentAt is not null and e.statusSetAt > :signedSince or "
                        + TO_ACKNOWLEDGE);
        return find(
                filter,
                where,
                NURSES_ORDER,
                filter.stage() == WorklistFilter.Stage.TO_DO ? Map.of("signedSince", signedSince) : Map.of(),
                paging);
    }

    Exam get(UUID examId) {
        return forCaller().get(Exam.class, examId, "exam");
    }

    List<Recording> recordingsOf(UUID examId) {
        return forCaller()
                .jpql(Recording.class, "from Recording where exam.id = ?1 and voidedAt is null", examId)
                .list();
    }

    long countSent() {
        return count(SENT);
    }

    long countUrgent() {
        return count(SENT + " and " + URGENT);
    }

    long countUnacknowledged(CarePlan plan) {
        return count(UNACKNOWLEDGED + "= ?1", plan);
    }

    long countUnacknowledged(CarePlan plan, Account sender) {
        return count(UNACKNOWLEDGED + "= ?1 and e.handOver.sentBy = ?2", plan, sender);
    }

    long countDue(Instant now) {
        return count(DUE.replace(":now", "?1"), now);
    }

    long countReturned() {
        return count(RETURNED);
    }

    long countReturnedTo(Account sender) {
        return count(RETURNED + " and e.handOver.sentBy = ?1", sender);
    }

    private long count(String condition, Object... parameters) {
        return forCaller()
                .jpql(Long.class, "select count(*) from Exam e where " + condition, parameters)
                .one();
    }

    private Slice<Exam> find(
            WorklistFilter filter, Conditions where, String order, Map<String, Object> parameters, Paging paging) {
        var search = new PatientSearch(filter.search());
        where.and(search.condition("e.patient"));
        boolean waiting = filter.stage().isWaiting();
        String byDate = filter.stage() == WorklistFilter.Stage.DUE ? "e.signedPlan.reviewAt" : "e.recordedAt desc";
        return forCaller()
                .jpql(Exam.class, "from Exam e" + where.clause() + "order by " + (waiting ? order : byDate) + ", e.id")
                .with(where.parameters())
                .with(search.parameters())
                .with(waiting ? parameters : Map.of())
                .slice(paging);
    }

    /** @param alsoToDo which reviewed exams still concern the caller */
    private static Conditions conditions(WorklistFilter filter, Stamp caller, String alsoToDo) {
        String stage = switch (filter.stage()) {
            case TO_DO -> "(" + UNREVIEWED + " or " + alsoToDo + ")";
            case UNREVIEWED -> UNREVIEWED;
            case SENT -> SENT;
            case RETURNED -> RETURNED;
            case UNREAD -> "e.id in :unread";
            case AWAITING_SPECIALIST -> HAS_QUESTION.formatted("null");
            case ANSWERED -> HAS_QUESTION.formatted("not null");
            case SIGNED -> "e.status = SIGNED";
            case DUE -> DUE;
            case ALL -> "1 = 1";
        };
        Conditions where = filter.stage() == WorklistFilter.Stage.DUE
                ? new Conditions().and(stage, caller.at())
                : new Conditions().and(stage);
        return where.and(
                        "(e.openedBy = :me or e.handOver.sentBy = :me or e.handOver.heldBy = :me)",
                        filter.mine() ? caller.by() : null)
                .andBetween("e.recordedAt", filter.since(), null);
    }
}
