package org.auscult.portal.exam;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.RefusedException;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.report.Reports;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.term.CarePlan;
import org.auscult.label.Finding;
import org.auscult.portal.Pages;
import org.jspecify.annotations.Nullable;

/** Signs in two steps. What the second signs is the copy that the first put on the screen. */
@Named
@ViewScoped
public class Signing implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private Reports reports;

    @Inject
    private ExamPage page;

    @Inject
    private ReviewForm form;

    @Inject
    private Exams exams;

    /** By the hash of the audio, which a corrected position keeps. */
    private final Set<String> played = new HashSet<>();

    private Assessment shown = Assessment.EMPTY;

    /** Read afresh for the dialog, since a colleague may have corrected the patient after this page was opened. */
    private @Nullable Exam exam;

    public void prepare() {
        Pages.attempt(() -> {
            exam = exams.get(page.getExam().getId());
            shown = form.complete();
            shown.requireComplete(page.getRecordings());
            if (shown.plan() == CarePlan.REVIEW && shown.reviewOn() == null) {
                throw RefusedException.invalid("Choose the date of the next review.");
            }
        });
    }

    public void sign() {
        if (Pages.attempt(() -> reports.signAsShown(Objects.requireNonNull(exam), shown, form.revision()))) {
            Pages.redirect(page.getAddress());
        } else {
            form.lookForRival();
        }
    }

    public Assessment getShown() {
        return shown;
    }

    public @Nullable Exam getExam() {
        return exam;
    }

    public boolean isPatientChanged() {
        return exam != null
                && !exam.getPatient()
                        .getDetails()
                        .equals(page.getExam().getPatient().getDetails());
    }

    /** Empty if all were played. */
    public String getUnplayed() {
        return page.getRecordings().stream()
                .filter(recording -> !played.contains(recording.getSha256()))
                .map(page::titleOf)
                .collect(Collectors.joining(", "));
    }

    /** Each recording that the physician or the models could not judge, with the reason. */
    public List<String> getUnjudged() {
        return page.analyses().stream()
                .flatMap(analysis -> whyUnjudged(analysis)
                        .map(why -> page.titleOf(analysis.getRecording()) + ": " + StringUtils.uncapitalize(why))
                        .stream())
                .toList();
    }

    private Optional<String> whyUnjudged(RecordingAnalysis analysis) {
        return shown.findingsIn(analysis.getRecording()).contains(Finding.UNINTERPRETABLE)
                ? Optional.of(Finding.UNINTERPRETABLE.label())
                : analysis.whyUnjudged();
    }

    /** The browser fills this field, and never reads it. */
    public String getPlayedIds() {
        return "";
    }

    public void setPlayedIds(String ids) {
        page.getRecordings().stream()
                .filter(recording -> ids.contains(recording.getId().toString()))
                .forEach(recording -> played.add(recording.getSha256()));
    }
}
