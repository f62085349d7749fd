package org.auscult.portal.annotation;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.auscult.annotation.RecordingFacts;
import org.auscult.annotation.Worksheets;
import org.auscult.annotation.label.Diagnoses;
import org.auscult.clinic.question.OpenQuestion;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;

/** What does not change while a specialist works. The page's scripts do the rest through the API. */
@Named
@RequestScoped
public class WorkbenchPage {
    @Inject
    private Worksheets worksheets;

    private RecordingFacts recording;
    private boolean adjudicating;
    private List<String> otherAdjudicators;
    private List<OpenQuestion> open;

    @ViewAction
    public void open() {
        recording = worksheets.facts(Pages.id());
        adjudicating = worksheets.get(recording.id()).isAdjudicating();
        otherAdjudicators = adjudicating ? worksheets.otherAdjudicators(recording.id()) : List.of();
        open = worksheets.questionsOn(recording.id());
    }

    public RecordingFacts getRecording() {
        return recording;
    }

    public boolean isAdjudicating() {
        return adjudicating;
    }

    public List<String> getOtherAdjudicators() {
        return otherAdjudicators;
    }

    public List<OpenQuestion> getQuestions() {
        return open;
    }

    public List<String> getDiagnoses() {
        return Diagnoses.of(recording.kind());
    }
}
