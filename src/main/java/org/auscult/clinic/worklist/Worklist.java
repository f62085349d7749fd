package org.auscult.clinic.worklist;

import static java.util.stream.Collectors.groupingBy;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.question.Question;
import org.auscult.clinic.question.Questions;
import org.auscult.clinic.report.Reports;
import org.auscult.clinic.report.SignedReport;

@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class Worklist {

    @Inject
    private WorklistRepository repository;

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
        return entriesOf(repository.find(filter, caller.account(), paging));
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
        Map<Exam, List<Question>> asked = questions.aboutExams(ids).stream()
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
