package org.auscult.clinic.worklist;

import static java.util.stream.Collectors.groupingBy;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.account.Stamp;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.inbox.Inbox;
import org.auscult.clinic.question.Question;
import org.auscult.clinic.question.Questions;
import org.auscult.clinic.report.Reports;
import org.auscult.clinic.report.SignedReport;
import org.auscult.clinic.term.CarePlan;

@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
public class Worklist {

    /** For so long, a nurse's list keeps an exam that was signed, so that its plan is seen. */
    private static final Duration NEWLY_SIGNED = Duration.ofDays(1);

    @Inject
    private WorklistRepository repository;

    @Inject
    private Analyses analyses;

    @Inject
    private Questions questions;

    @Inject
    private Reports reports;

    @Inject
    private Inbox inbox;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    @Resource
    private SessionContext context;

    @Audited(Act.VIEWED_WORKLIST)
    public Slice<WorklistEntry> find(WorklistFilter filter, Paging paging) {
        Stamp now = caller.stamp();
        if (context.isCallerInRole(Roles.PHYSICIAN)) {
            return entriesOf(repository.forPhysician(filter, now, questions.examsOfUnreadAnswers(), paging));
        }
        if (filter.isForPhysiciansOnly()) {
            throw RefusedException.invalid(
                    "Only physicians can filter by the models' flags or by questions to specialists.");
        }
        return entriesOf(repository.forNurse(filter, now, now.at().minus(NEWLY_SIGNED), paging));
    }

    /** Pages poll this, and it names no patient, so it is not audited. */
    @RolesAllowed({Roles.NURSE, Roles.PHYSICIAN, Roles.SPECIALIST})
    public WaitingCounts counts() {
        boolean physician = context.isCallerInRole(Roles.PHYSICIAN);
        boolean nurse = context.isCallerInRole(Roles.NURSE);
        long returned = 0;
        if (nurse) {
            returned = repository.countReturned();
        } else if (physician) {
            returned = repository.countReturnedTo(caller.account());
        }
        return new WaitingCounts(
                physician ? repository.countSent() : 0,
                physician ? repository.countUrgent() : 0,
                returned,
                context.isCallerInRole(Roles.SPECIALIST) ? questions.countOpen() : 0,
                physician ? questions.examsOfUnreadAnswers().size() : 0,
                physician || nurse ? inbox.countOld() : 0,
                countUnacknowledged(CarePlan.EMERGENCY),
                countUnacknowledged(CarePlan.REFER),
                physician || nurse ? repository.countDue(clock.instant()) : 0);
    }

    private long countUnacknowledged(CarePlan plan) {
        if (context.isCallerInRole(Roles.NURSE)) {
            return repository.countUnacknowledged(plan);
        }
        return context.isCallerInRole(Roles.PHYSICIAN) ? repository.countUnacknowledged(plan, caller.account()) : 0;
    }

    /** Pages poll this too, and it tells only that something has changed. */
    public String progressOf(UUID examId) {
        return ExamProgress.of(
                repository.get(examId), repository.recordingsOf(examId), questionsAbout(List.of(examId)));
    }

    /** A question may quote a model, so a nurse is given none. */
    public List<Question> questionsAbout(List<UUID> examIds) {
        return context.isCallerInRole(Roles.PHYSICIAN) ? questions.aboutExams(examIds) : List.of();
    }

    public WorklistEntry entryOf(Exam exam) {
        return entriesOf(List.of(exam)).getFirst();
    }

    public Slice<WorklistEntry> entriesOf(Slice<Exam> exams) {
        return exams.mapAll(this::entriesOf);
    }

    /** In the same few queries, however many exams there are. */
    private List<WorklistEntry> entriesOf(List<Exam> exams) {
        List<UUID> ids = exams.stream().map(Exam::getId).toList();
        Map<Exam, List<RecordingAnalysis>> heard = analyses.ofExams(ids).stream()
                .collect(groupingBy(analysis -> analysis.getRecording().getExam()));
        Map<Exam, List<Question>> asked = questionsAbout(ids).stream()
                .collect(groupingBy(question -> question.getRecording().getExam()));
        Map<Exam, List<SignedReport>> signed = reports.ofExams(ids).stream().collect(groupingBy(SignedReport::getExam));
        return exams.stream()
                .map(exam -> WorklistEntry.of(
                        exam,
                        heard.getOrDefault(exam, List.of()),
                        asked.getOrDefault(exam, List.of()),
                        signed.getOrDefault(exam, List.of())))
                .toList();
    }
}
