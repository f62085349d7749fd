package org.auscult.clinic.worklist;

import static java.util.stream.Collectors.groupingBy;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.base.Times;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.analysis.Concern;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.patient.PatientSearch;
import org.auscult.clinic.question.Question;
import org.auscult.clinic.question.Questions;
import org.auscult.clinic.report.Reports;
import org.auscult.clinic.report.SignedReport;

@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class Worklist {

    private static final String HAS_QUESTION = """
            e.status <> VOIDED and exists (select 1 from Question q where q.recording.exam = e and q.answer is %s
                and (q.answer is not null or q.recording.voidedAt is null))""";

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Analyses analyses;

    @Inject
    private Questions questions;

    @Inject
    private Reports reports;

    @Inject
    private Caller caller;

    @Audited(Act.VIEWED_WORKLIST)
    public Slice<WorklistEntry> find(WorklistFilter filter, Paging paging) {
        String order =
                filter.stage() == WorklistFilter.Stage.UNREVIEWED ? "e.concern desc, e.openedAt" : "e.openedAt desc";
        return entriesOf(new Slice<>(
                paging.fetch(query("select e", filter, " order by " + order + ", e.id", Exam.class)),
                query("select count(*)", filter, "", Long.class).getSingleResult()));
    }

    public WorklistEntry entryOf(Exam exam) {
        return entriesOf(new Slice<>(List.of(exam), 1)).items().getFirst();
    }

    /** In the same few queries, however many exams there are. */
    public Slice<WorklistEntry> entriesOf(Slice<Exam> exams) {
        List<UUID> ids = exams.items().stream().map(Exam::getId).toList();
        Map<Exam, List<RecordingAnalysis>> heard = analyses.ofExams(ids).stream()
                .collect(groupingBy(analysis -> analysis.getRecording().getExam()));
        Map<Exam, List<Question>> asked = questions.aboutExams(ids).stream()
                .collect(groupingBy(question -> question.getRecording().getExam()));
        Map<Exam, List<SignedReport>> signed = reports.ofExams(ids).stream().collect(groupingBy(SignedReport::getExam));
        return exams.map(exam -> WorklistEntry.of(
                exam,
                heard.getOrDefault(exam, List.of()),
                asked.getOrDefault(exam, List.of()),
                signed.getOrDefault(exam, List.of())));
    }

    private <T> TypedQuery<T> query(String select, WorklistFilter filter, String order, Class<T> type) {
        var search = new PatientSearch(filter.search());
        var where = new StringJoiner(" and ").add(condition(filter.stage())).add(search.condition("e.patient"));
        Map<String, Object> parameters = new HashMap<>();
        if (filter.mine()) {
            where.add("e.openedBy = :me");
            parameters.put("me", caller.account());
        }
        if (filter.flagged()) {
            where.add("e.concern > " + Concern.UNJUDGED);
        }
        LocalDate since = filter.since();
        if (since != null) {
            where.add("e.openedAt >= :since");
            parameters.put("since", Times.startOf(since));
        }
        TypedQuery<T> query = entities.createQuery(select + " from Exam e where " + where + order, type);
        parameters.forEach(query::setParameter);
        return search.bind(query);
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
