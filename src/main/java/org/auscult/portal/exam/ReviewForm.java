package org.auscult.portal.exam;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.review.Review;
import org.auscult.clinic.review.Reviews;
import org.auscult.clinic.term.CarePlan;
import org.auscult.clinic.term.Certainty;
import org.auscult.clinic.term.Diagnoses;
import org.auscult.label.Diagnosis;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;

/** The review on the exam page. Every change is saved as a draft; when a save is refused, what was typed stays. */
@Named
@ViewScoped
public class ReviewForm implements Serializable {

    private static final long serialVersionUID = 1L;

    /** The parts of the page that show recordings and results. They hold no text that is being typed. */
    private static final List<String> LIVE_PARTS =
            List.of("banner", "outdated", "handOver", "overall", "takes", "review:findings", "consultations");

    private static final Set<Diagnosis> COMMON = Set.of(
            Diagnosis.ASTHMA,
            Diagnosis.BRONCHIOLITIS,
            Diagnosis.COPD,
            Diagnosis.PNEUMONIA,
            Diagnosis.URTI,
            Diagnosis.VIRAL_WHEEZE,
            Diagnosis.HEART_FAILURE,
            Diagnosis.INNOCENT_MURMUR,
            Diagnosis.CONGENITAL_HEART_DISEASE,
            Diagnosis.VALVE_DISEASE);

    @Inject
    private Reviews reviews;

    @Inject
    private ExamPage page;

    @Inject
    private ReportPanel reportPanel;

    @Inject
    private PresentationForm presentation;

    private final Map<Diagnosis, Boolean> diagnoses = new EnumMap<>(Diagnosis.class);
    private final Map<Diagnosis, Boolean> suspected = new EnumMap<>(Diagnosis.class);

    /** Null for a nurse, whose form holds the signed findings for the chest map, and is not shown. */
    private @Nullable Review saved;

    private List<FindingsRow> rows;
    private String otherDiagnosis;
    private @Nullable Certainty otherCertainty;
    private @Nullable CarePlan plan;
    private @Nullable LocalDate reviewOn;
    private String note;

    /** Someone else's version, saved after this one was opened. */
    private @Nullable Review rival;

    @ViewAction
    public void open() {
        saved = page.isForPhysician() ? reviews.of(page.getExam().getId()) : null;
        Assessment assessment = saved == null ? reportPanel.signedAssessment() : saved.getAssessment();
        for (Diagnosis diagnosis : Diagnosis.values()) {
            boolean doubted = assessment.suspectedDiagnoses().contains(diagnosis);
            diagnoses.put(diagnosis, doubted || assessment.diagnoses().contains(diagnosis));
            suspected.put(diagnosis, doubted);
        }
        otherDiagnosis = assessment.otherDiagnosis();
        otherCertainty = assessment.otherCertainty();
        plan = assessment.plan();
        reviewOn = assessment.reviewOn();
        note = assessment.note();
        rows = rowsFor(assessment);
    }

    /** Saves what has changed here, and brings in new recordings and results. */
    public void sync() {
        PrimeFaces.current().ajax().addCallbackParam("saved", false);
        Pages.attempt(() -> sync(draft()));
    }

    private void sync(Assessment draft) {
        if (page.isReviewing() && !isSaved(draft)) {
            save(draft, revision());
        }
        PrimeFaces.current().ajax().addCallbackParam("saved", isSaved(draft));
        // After a lost answer, the browser lacks what this view has already sent.
        if (page.reload() || Pages.parameter("redraw").isPresent()) {
            rows = rowsFor(followingMoves(draft));
            PrimeFaces.current().ajax().update(LIVE_PARTS);
        }
        presentation.follow(Pages.parameter("editing").isPresent());
    }

    private boolean isSaved(Assessment draft) {
        return saved == null || draft.equals(saved.getAssessment());
    }

    int revision() {
        return saved == null ? 0 : saved.getRevision();
    }

    public void overwriteRival() {
        Pages.attempt(() -> save(draft(), rival == null ? revision() : rival.getRevision()));
    }

    private void save(Assessment draft, int revisionSeen) {
        if (Pages.attempt(() -> saved = reviews.saveDraft(page.getExam().getId(), draft, revisionSeen))) {
            rival = null;
        } else {
            lookForRival();
        }
    }

    void lookForRival() {
        Review current = reviews.of(page.getExam().getId());
        rival = current.getRevision() == revision() ? null : current;
    }

    private List<FindingsRow> rowsFor(Assessment assessment) {
        return page.analyses().stream()
                .map(analysis -> new FindingsRow(analysis, assessment))
                .toList();
    }

    /** Does for the form what a corrected position has done for the saved review. */
    private Assessment followingMoves(Assessment draft) {
        List<Recording> now = page.getRecordings();
        Assessment moved = draft;
        for (FindingsRow row : rows) {
            Recording old = row.getAnalysis().getRecording();
            for (Recording refiled : now) {
                if (!now.contains(old) && refiled.getSha256().equals(old.getSha256())) {
                    moved = moved.following(old, refiled);
                }
            }
        }
        return moved;
    }

    private Assessment draft() {
        return assessment(
                rows.stream().filter(row -> !row.getChosen().isEmpty()).toList());
    }

    /** With the blank rows too, so that a refusal can name one. */
    Assessment complete() {
        return assessment(rows);
    }

    private Assessment assessment(List<FindingsRow> included) {
        return Assessment.of(
                        included.stream().collect(Collectors.toMap(FindingsRow::recordingId, FindingsRow::getChosen)),
                        included.stream().collect(Collectors.toMap(FindingsRow::recordingId, FindingsRow::details)),
                        new Diagnoses(ticked(false), ticked(true), otherDiagnosis, otherCertainty),
                        plan,
                        note)
                .withReviewOn(reviewOn);
    }

    private Set<Diagnosis> ticked(boolean asSuspected) {
        return diagnoses.keySet().stream()
                .filter(diagnosis -> diagnoses.getOrDefault(diagnosis, false))
                .filter(diagnosis -> suspected.getOrDefault(diagnosis, false) == asSuspected)
                .collect(Collectors.toSet());
    }

    public boolean isSuggesting() {
        return page.analyses().stream()
                .anyMatch(analysis -> !analysis.getSuggestedFindings().isEmpty());
    }

    public List<Diagnosis> getOfferedDiagnoses() {
        return List.of(Diagnosis.values());
    }

    /** Whether it is common, and can be heard in what was recorded. The others are behind "More", until one is chosen. */
    public boolean isLikely(Diagnosis diagnosis) {
        return COMMON.contains(diagnosis)
                && page.getRecordings().stream().anyMatch(recording -> diagnosis.isHeardIn(recording.getKind()));
    }

    public @Nullable Review getSaved() {
        return saved;
    }

    public @Nullable Review getRival() {
        return rival;
    }

    public List<FindingsRow> getRows() {
        return rows;
    }

    public Map<Diagnosis, Boolean> getDiagnoses() {
        return diagnoses;
    }

    public Map<Diagnosis, Boolean> getSuspected() {
        return suspected;
    }

    public @Nullable Certainty getOtherCertainty() {
        return otherCertainty;
    }

    public void setOtherCertainty(@Nullable Certainty otherCertainty) {
        this.otherCertainty = otherCertainty;
    }

    public String getOtherDiagnosis() {
        return otherDiagnosis;
    }

    public void setOtherDiagnosis(String otherDiagnosis) {
        this.otherDiagnosis = otherDiagnosis;
    }

    public @Nullable CarePlan getPlan() {
        return plan;
    }

    public void setPlan(@Nullable CarePlan plan) {
        this.plan = plan;
    }

    public String getNote() {
        return note;
    }

    public void setNote(String note) {
        this.note = note;
    }

    public @Nullable LocalDate getReviewOn() {
        return reviewOn;
    }

    public void setReviewOn(@Nullable LocalDate reviewOn) {
        this.reviewOn = reviewOn;
    }
}
