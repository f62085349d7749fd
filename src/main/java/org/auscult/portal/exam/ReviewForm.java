package org.auscult.portal.exam;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.auscult.clinic.review.Assessment;
import org.auscult.clinic.review.Review;
import org.auscult.clinic.review.Reviews;
import org.auscult.clinic.term.Diagnosis;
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
    private static final List<String> LIVE_PARTS = List.of("overall", "takes", "review:findings", "consultations");

    @Inject
    private Reviews reviews;

    @Inject
    private ExamPage page;

    private final Map<Diagnosis, Boolean> diagnoses = new EnumMap<>(Diagnosis.class);
    private Review saved;
    private List<FindingsRow> rows;
    private String note;

    /** Someone else's version, saved after this one was opened. */
    private @Nullable Review rival;

    @ViewAction
    public void open() {
        saved = reviews.of(page.getExam().getId());
        Assessment assessment = saved.getAssessment();
        assessment.diagnoses().forEach(diagnosis -> diagnoses.put(diagnosis, true));
        note = assessment.note();
        rows = rowsFor(assessment);
    }

    /** Saves what has changed here, and brings in new recordings and results. */
    public void sync() {
        Assessment draft = draft();
        if (page.getExam().isEditable() && !draft.equals(saved.getAssessment())) {
            save(draft, saved.getRevision());
        }
        PrimeFaces.current().ajax().addCallbackParam("saved", draft.equals(saved.getAssessment()));
        if (page.reload()) {
            rows = rowsFor(draft);
            PrimeFaces.current().ajax().update(LIVE_PARTS);
        }
    }

    public void overwriteRival() {
        save(draft(), Objects.requireNonNullElse(rival, saved).getRevision());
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
        rival = current.getRevision() == saved.getRevision() ? null : current;
    }

    private List<FindingsRow> rowsFor(Assessment assessment) {
        return page.analyses().stream()
                .map(analysis -> new FindingsRow(
                        analysis,
                        assessment.findings().get(analysis.getRecording().getId())))
                .toList();
    }

    private Assessment draft() {
        return assessment(FindingsRow::isOwn);
    }

    /** With the suggestions that were left as they are, since to sign is to accept them. */
    Assessment complete() {
        return assessment(row -> true);
    }

    private Assessment assessment(Predicate<FindingsRow> included) {
        return Assessment.of(
                rows.stream()
                        .filter(included)
                        .collect(Collectors.toMap(FindingsRow::recordingId, FindingsRow::getChosen)),
                diagnoses.keySet().stream()
                        .filter(diagnosis -> diagnoses.getOrDefault(diagnosis, false))
                        .toList(),
                note);
    }

    public Review getSaved() {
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

    public String getNote() {
        return note;
    }

    public void setNote(String note) {
        this.note = note;
    }
}
