package org.auscult.clinic.worklist;

import jakarta.enterprise.context.ApplicationScoped;
import org.auscult.access.Repository;
import org.auscult.access.account.Account;
import org.auscult.base.Conditions;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.clinic.analysis.Concern;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.patient.PatientSearch;

@ApplicationScoped
class WorklistRepository extends Repository {

    private static final String HAS_QUESTION = """
            e.status <> VOIDED and exists (select 1 from Question q where q.recording.exam = e and q.answer is %s
                and (q.answer is not null or q.recording.voidedAt is null))""";

    Slice<Exam> find(WorklistFilter filter, Account caller, Paging paging) {
        var search = new PatientSearch(filter.search());
        Conditions where = new Conditions()
                .and(condition(filter.stage()))
                .and(search.condition("e.patient"))
                .and("e.openedBy = :me", filter.mine() ? caller : null)
                .andBetween("e.recordedAt", filter.since(), null);
        if (filter.flagged()) {
            where.and("e.concern > " + Concern.UNJUDGED);
        }
        String order =
                filter.stage() == WorklistFilter.Stage.UNREVIEWED ? "e.concern desc, e.openedAt" : "e.recordedAt desc";
        return forCaller()
                .jpql(Exam.class, "from Exam e" + where.clause() + "order by " + order + ", e.id")
                .with(where.parameters())
                .with(search.parameters())
                .slice(paging);
    }

    private static String condition(WorklistFilter.Stage stage) {
        return switch (stage) {
            case UNREVIEWED -> "e.status in (OPEN, AMENDING)";
            case AWAITING_SPECIALIST -> HAS_QUESTION.formatted("null");
            case ANSWERED -> HAS_QUESTION.formatted("not null");
            case SIGNED -> "e.status = SIGNED";
            case ALL -> "1 = 1";
        };
    }
}
