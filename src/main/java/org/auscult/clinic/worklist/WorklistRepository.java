package org.auscult.clinic.worklist;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.access.account.Account;
import org.auscult.base.Conditions;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.clinic.analysis.Concern;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.patient.PatientSearch;
import org.auscult.clinic.recording.Recording;

@ApplicationScoped
class WorklistRepository extends Repository {

    private static final String UNREVIEWED = "e.status in (OPEN, AMENDING)";
    private static final String SENT = "e.status = OPEN and e.handOver.stage = SENT";
    private static final String RETURNED = "e.status = OPEN and e.handOver.stage = RETURNED";

    private static final String HAS_QUESTION = """
            e.status <> VOIDED and exists (select 1 from Question q where q.recording.exam = e and q.answer is %s
                and (q.answer is not null or q.recording.voidedAt is null))""";

    /** The longest waiting first. Other exams have a null here, which sorts last. */
    private static final String URGENT_FIRST =
            "case when e.status = OPEN and e.handOver.urgency = URGENT then e.handOver.sentAt end";

    private static final String PHYSICIANS_ORDER = URGENT_FIRST + """
            , case when e.id in :unread then 0 when e.handOver.stage in (RECORDING, RETURNED) then 2 else 1 end,
            e.concern desc, coalesce(e.handOver.sentAt, e.openedAt)""";

    /** Nothing in it comes from a model. */
    private static final String NURSES_ORDER = URGENT_FIRST + """
            , case when e.handOver.stage = RETURNED then 0 when e.handOver.stage = RECORDING then 1
                   when e.handOver.stage = DIRECT then 3 else 2 end,
            e.statusSetAt desc""";

    /** @param unread the exams that have an unread answer */
    Slice<Exam> forPhysician(WorklistFilter filter, Account caller, List<UUID> unread, Paging paging) {
        Conditions where = conditions(filter, caller, "e.id in :unread");
        if (filter.flagged()) {
            where.and("e.status <> VOIDED and e.concern > " + Concern.UNJUDGED);
        }
        return find(filter, where, PHYSICIANS_ORDER, Map.of("unread", unread), paging);
    }

    Slice<Exam> forNurse(WorklistFilter filter, Account caller, Instant signedSince, Paging paging) {
        Conditions where = conditions(
                filter, caller, "e.status = SIGNED and e.handOver.sentAt is not null and e.statusSetAt > :signedSince");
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
        return count(SENT + " and e.handOver.urgency = URGENT");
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
        return forCaller()
                .jpql(
                        Exam.class,
                        "from Exam e" + where.clause() + "order by " + (waiting ? order : "e.recordedAt desc")
                                + ", e.id")
                .with(where.parameters())
                .with(search.parameters())
                .with(waiting ? parameters : Map.of())
                .slice(paging);
    }

    /** @param alsoToDo which reviewed exams still concern the caller */
    private static Conditions conditions(WorklistFilter filter, Account caller, String alsoToDo) {
        String stage = switch (filter.stage()) {
            case TO_DO -> "(" + UNREVIEWED + " or " + alsoToDo + ")";
            case UNREVIEWED -> UNREVIEWED;
            case SENT -> SENT;
            case RETURNED -> RETURNED;
            case UNREAD -> "e.id in :unread";
            case AWAITING_SPECIALIST -> HAS_QUESTION.formatted("null");
            case ANSWERED -> HAS_QUESTION.formatted("not null");
            case SIGNED -> "e.status = SIGNED";
            case ALL -> "1 = 1";
        };
        return new Conditions()
                .and(stage)
                .and(
                        "(e.openedBy = :me or e.handOver.sentBy = :me or e.handOver.heldBy = :me)",
                        filter.mine() ? caller : null)
                .andBetween("e.recordedAt", filter.since(), null);
    }
}
