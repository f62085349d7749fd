package org.auscult.portal.exam;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Objects;
import java.util.UUID;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.question.Questions;
import org.auscult.clinic.recording.Recordings;
import org.auscult.clinic.report.Corrections;
import org.auscult.portal.Pages;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** The one dialog in which the exam page asks for a reason, a question or a position. */
@Named
@ViewScoped
public class ExamPrompt implements Serializable {

    private static final long serialVersionUID = 1L;

    public enum Purpose {
        MOVE("Correct the position", "Position"),
        TAG("Set the round", "Round, such as \"after bronchodilator\" (empty for none)"),
        ASK("Ask a specialist", "Your question (specialists see age and sex; leave out the name)"),
        VOID_RECORDING("Void the recording", "Reason"),
        VOID_EXAM("Void the exam", "Reason"),
        AMEND("Amend the report", "Reason (printed on the amended report)"),
        CANCEL_AMENDMENT(
                "Discard the amendment", "The exam goes back to how it was signed. What was changed since is lost."),
        RETRACT("Retract the report", "Reason");

        private final String title;
        private final String label;

        Purpose(String title, String label) {
            this.title = title;
            this.label = label;
        }

        public String getTitle() {
            return title;
        }

        public String getLabel() {
            return label;
        }
    }

    @Inject
    private Exams exams;

    @Inject
    private Recordings recordings;

    @Inject
    private Questions questions;

    @Inject
    private Corrections corrections;

    @Inject
    private ExamPage page;

    private Purpose purpose = Purpose.ASK;
    private @Nullable UUID subject;
    private ChestSite site = ChestSite.TRACHEA;
    private String text = "";

    /**
     * Prepares the dialog.
     *
     * @param subject the id of the recording, the exam or the report
     */
    public void open(Purpose purpose, UUID subject) {
        this.purpose = purpose;
        this.subject = subject;
        this.text = "";
        if (purpose == Purpose.MOVE) {
            site = recordings.get(subject).getSite();
        } else if (purpose == Purpose.TAG) {
            text = recordings.get(subject).getTag();
        }
    }

    public void confirm() {
        UUID id = Objects.requireNonNull(subject);
        boolean done = Pages.attempt(() -> {
            switch (purpose) {
                case MOVE -> recordings.move(id, site);
                case TAG -> recordings.tag(id, text);
                case ASK -> questions.ask(id, text);
                case VOID_RECORDING -> recordings.voidFor(id, text);
                case VOID_EXAM -> exams.voidFor(id, text);
                case AMEND -> exams.amend(id, text);
                case CANCEL_AMENDMENT -> corrections.cancelAmendment(id);
                case RETRACT -> corrections.retract(id, text);
            }
        });
        if (done && (purpose == Purpose.RETRACT || id.equals(page.getExam().getId()))) {
            Pages.redirect(page.getAddress());
        }
    }

    public Purpose getPurpose() {
        return purpose;
    }

    public ChestSite getSite() {
        return site;
    }

    public void setSite(ChestSite site) {
        this.site = site;
    }

    public String getText() {
        return text;
    }

    public void setText(String text) {
        this.text = text;
    }
}
