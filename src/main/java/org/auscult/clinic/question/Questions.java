package org.auscult.clinic.question;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.exam.Notice;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.Recordings;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed(Roles.PHYSICIAN)
public class Questions {

    @Inject
    private QuestionRepository repository;

    @Inject
    private Recordings recordings;

    @Inject
    private Caller caller;

    @Inject
    private Exams exams;

    @Inject
    private Event<Notice> notices;

    @Audited(Act.ASKED_QUESTION)
    public Question ask(UUID recordingId, @Nullable String text) {
        return repository.persist(new Question(recordings.get(recordingId), false, text, caller.stamp()));
    }

    @Audited(Act.ASKED_QUESTION)
    public Question askAboutExam(UUID examId, @Nullable String text) {
        return repository.persist(new Question(firstRecordingOf(exams.lock(examId)), true, text, caller.stamp()));
    }

    /** What a specialist would see of a question about the exam. Nothing is stored. */
    @Audited(Act.VIEWED_EXAM)
    public OpenQuestion preview(UUID examId, @Nullable String text) {
        return forSpecialists(new Question(firstRecordingOf(exams.get(examId)), true, text, caller.stamp()));
    }

    private Recording firstRecordingOf(Exam exam) {
        return repository.recordingsOf(exam.getId()).stream()
                .findFirst()
                .orElseThrow(() -> RefusedException.conflict("This exam has no recording for a specialist to hear."));
    }

    /** Any physician of the clinic may, since the asker may be away. */
    @Audited(Act.ACKNOWLEDGED_ANSWER)
    public Question acknowledge(UUID id) {
        Question question = repository.lock(id);
        question.acknowledge(caller.stamp());
        return question;
    }

    /** An exam's id for each answer that nobody has acknowledged. */
    public List<UUID> examsOfUnreadAnswers() {
        return repository.examsOfUnreadAnswers();
    }

    @RolesAllowed(Roles.SPECIALIST)
    public long countOpen() {
        return repository.countOpen();
    }

    /** A question lapses if its recording is voided before the answer comes. */
    public List<Question> about(UUID examId) {
        return aboutExams(List.of(examId));
    }

    public List<Question> aboutExams(List<UUID> examIds) {
        return repository.aboutExams(examIds);
    }

    /** The longest waiting first. */
    @RolesAllowed(Roles.SPECIALIST)
    public Slice<OpenQuestion> open(Paging paging) {
        return repository.open(paging).map(this::forSpecialists);
    }

    @RolesAllowed(Roles.SPECIALIST)
    public List<OpenQuestion> openAbout(UUID recordingId) {
        return repository.openAbout(recordingId).stream()
                .map(this::forSpecialists)
                .toList();
    }

    @RolesAllowed(Roles.SPECIALIST)
    @Audited(Act.ANSWERED_QUESTION)
    public void answer(UUID id, @Nullable String text) {
        Question question = repository.lock(id);
        question.answer(text, caller.stamp());
        notices.fire(new Notice(
                Notice.Event.QUESTION_ANSWERED, question.getRecording().getExam()));
    }

    private OpenQuestion forSpecialists(Question question) {
        Recording recording = question.getRecording();
        return OpenQuestion.of(
                question,
                question.isWholeExam()
                        ? repository.recordingsOf(recording.getExam().getId())
                        : List.of(recording));
    }
}
