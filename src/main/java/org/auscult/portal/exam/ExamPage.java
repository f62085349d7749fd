package org.auscult.portal.exam;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Role;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.analysis.AnalysisState;
import org.auscult.clinic.analysis.ExamOpinion;
import org.auscult.clinic.analysis.HeartReading;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.analysis.RespiratoryRate;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.ExamStatus;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.patient.Patient;
import org.auscult.clinic.question.Question;
import org.auscult.clinic.question.Questions;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.recording.Recordings;
import org.auscult.clinic.worklist.ExamProgress;
import org.auscult.clinic.worklist.Worklist;
import org.auscult.label.Terms;
import org.auscult.learn.analysis.AverageBeat;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.auscult.portal.account.CurrentUser;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class ExamPage implements Serializable {

    private static final long serialVersionUID = 1L;

    /** A test file may have been filed under any number of patients, and a few names make the point. */
    private static final int MOST_NAMED_OTHERS = 10;

    /**
     * One recording of the exam.
     *
     * @param alsoFiledUnder other patients who have the identical file
     */
    public record Take(RecordingAnalysis analysis, List<Patient> alsoFiledUnder) implements Serializable {}

    @Inject
    private Exams exams;

    @Inject
    private Recordings recordings;

    @Inject
    private Analyses analyses;

    @Inject
    private Questions questionService;

    @Inject
    private Worklist worklist;

    @Inject
    private CurrentUser user;

    private Exam exam;

    /** As it is now. The page is laid out for the status that it had when it was opened. */
    private Exam current;

    private List<Take> takes;
    private List<Recording> voided;
    private List<Question> questions;

    @ViewAction
    public void open() {
        exam = exams.get(Pages.id());
        current = exam;
        load();
    }

    /** Returns whether anything has changed that the page shows. */
    boolean reload() {
        List<?> before = state();
        current = exams.get(exam.getId());
        load();
        return !state().equals(before);
    }

    private void load() {
        takes = analyses.ofExam(exam.getId()).stream()
                .map(analysis ->
                        new Take(analysis, recordings.othersWithAudioOf(analysis.getRecording(), MOST_NAMED_OTHERS)))
                .toList();
        voided = recordings.voidedIn(exam.getId());
        questions = worklist.questionsAbout(List.of(exam.getId()));
    }

    private List<?> state() {
        return List.of(
                getProgress(),
                takes,
                analyses().stream().map(RecordingAnalysis::getState).toList(),
                questions.stream().map(Question::getReadAt).toList());
    }

    public void retry(UUID recordingId) {
        Pages.attempt(() -> analyses.retry(recordingId));
    }

    public void acknowledge(UUID questionId) {
        Pages.attempt(() -> questionService.acknowledge(questionId));
    }

    /** Whether the user is a physician. A nurse is given no model's result, review or question. */
    public boolean isForPhysician() {
        return user.is(Role.PHYSICIAN);
    }

    public boolean isEditable() {
        return isForPhysician() ? exam.isEditable() : exam.getStatus() == ExamStatus.OPEN;
    }

    public boolean isReviewing() {
        return isForPhysician() && exam.isEditable();
    }

    public String getProgress() {
        return ExamProgress.of(current, getRecordings(), questions);
    }

    public boolean isUnread() {
        return questions.stream().anyMatch(Question::isUnread);
    }

    List<RecordingAnalysis> analyses() {
        return takes.stream().map(Take::analysis).toList();
    }

    public String titleOf(Recording recording) {
        return Terms.site(recording, getRecordings(), Recording::getSite, Recording::getTag);
    }

    public List<String> warningsOf(Recording recording) {
        return recording.warningsAmong(getRecordings());
    }

    List<Recording> getRecordings() {
        return analyses().stream().map(RecordingAnalysis::getRecording).toList();
    }

    /** So that a round goes on under its name after the page was loaded again. */
    public String getLatestTag() {
        return getRecordings().stream()
                .max(Comparator.comparing(Recording::getFirstFiledAt))
                .map(Recording::getTag)
                .orElse("");
    }

    public boolean isPending() {
        return analyses().stream().anyMatch(analysis -> analysis.getState() == AnalysisState.PENDING);
    }

    public List<ExamOpinion> getOpinions() {
        return ExamOpinion.of(analyses());
    }

    public List<ExamOpinion> getResearchOpinions() {
        return ExamOpinion.inResearch(analyses());
    }

    /** Empty unless it is sure. */
    public String getRespiratoryRate() {
        return RespiratoryRate.text(RespiratoryRate.ofExam(current, analyses()));
    }

    public String getAddress() {
        return "/physician/exam?id=" + exam.getId();
    }

    public Exam getExam() {
        return exam;
    }

    public Exam getCurrent() {
        return current;
    }

    public List<Take> getTakes() {
        return takes;
    }

    public List<Recording> getVoided() {
        return voided;
    }

    public List<Question> getQuestions() {
        return questions;
    }

    public @Nullable AverageBeatPlot plotOf(HeartReading heart) {
        AverageBeat beat = heart.averageBeat();
        return beat == null ? null : AverageBeatPlot.of(beat, heart);
    }
}
