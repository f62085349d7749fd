package org.auscult.portal.exam;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.auscult.base.RefusedException;
import org.auscult.clinic.exam.Exams;
import org.auscult.clinic.exam.HandOver;
import org.auscult.clinic.exam.Urgency;
import org.auscult.clinic.handover.HandOvers;
import org.auscult.clinic.question.OpenQuestion;
import org.auscult.clinic.question.Questions;
import org.auscult.clinic.recording.Recordings;
import org.auscult.clinic.report.Corrections;
import org.auscult.portal.Pages;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** The one dialog in which the exam page asks for a reason, a question, a position or an urgency. */
@Named
@ViewScoped
public class ExamPrompt implements Serializable {

    private static final long serialVersionUID = 1L;

    public enum Purpose {
        MOVE("Correct the position", "Position"),
        TAG("Set the round", "Round, such as \"after bronchodilator\" (empty for none)"),
        ASK("Ask a specialist", "Your question (specialists see age and sex; leave out the name)"),
        SEND("Send to a physician", "Note for the physician (optional)"),
        RETURN("Return for a retake", "Reason"),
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

    private static final Set<Purpose> CHANGE_STATUS =
            Set.of(Purpose.VOID_EXAM, Purpose.AMEND, Purpose.CANCEL_AMENDMENT, Purpose.RETRACT);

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

    @Inject
    private HandOvers handOvers;

    private Purpose purpose = Purpose.ASK;
    private @Nullable UUID subject;
    private @Nullable ChestSite site;
    private String text = "";
    private String tagSeen = "";
    private Urgency urgency = Urgency.ROUTINE;
    private boolean wholeExam;

    /** The hand-over's, when the dialog was opened. */
    private int versionSeen;

    private @Nullable OpenQuestion preview;

    /**
     * Prepares the dialog.
     *
     * @param subject the id of the recording, the exam or the report
     */
    public void open(Purpose purpose, UUID subject) {
        this.purpose = purpose;
        this.subject = subject;
        this.text = "";
        HandOver handOver = page.getCurrent().getHandOver();
        versionSeen = handOver.getVersion();
        urgency = exams.get(page.getExam().getId()).isUrgent() ? Urgency.URGENT : Urgency.ROUTINE;
        wholeExam = false;
        preview = null;
        switch (purpose) {
            case MOVE, RETURN ->
                site = subject.equals(page.getExam().getId())
                        ? null
                        : recordings.get(subject).getSite();
            case TAG -> {
                tagSeen = recordings.get(subject).getTag();
                text = tagSeen;
            }
            default -> {}
        }
    }

    /** A question that cannot be sent has no preview, and sending it says why. */
    public void showPreview() {
        try {
            preview = questions.preview(page.getExam().getId(), text);
        } catch (RefusedException e) {
            preview = null;
        }
    }

    public void confirm() {
        UUID id = Objects.requireNonNull(subject);
        UUID examId = page.getExam().getId();
        boolean done = Pages.attempt(() -> {
            switch (purpose) {
                case MOVE -> recordings.move(id, Objects.requireNonNull(site));
                case TAG -> recordings.retag(id, text, tagSeen);
                case ASK -> ask(id);
                case SEND -> handOvers.send(examId, urgency, text, versionSeen);
                case RETURN -> handOvers.returnFor(examId, site, text, versionSeen);
                case VOID_RECORDING -> recordings.voidFor(id, text);
                case VOID_EXAM -> exams.voidFor(id, text);
                case AMEND -> exams.amend(id, text);
                case CANCEL_AMENDMENT -> corrections.cancelAmendment(id);
                case RETRACT -> corrections.retract(id, text);
            }
        });
        if (!done) {
            // The refusal has said how the hand-over stands now, so a second try is made knowingly.
            versionSeen = exams.get(examId).getHandOver().getVersion();
        } else if (CHANGE_STATUS.contains(purpose)) {
            Pages.redirect(page.getAddress());
        }
    }

    private void ask(UUID recordingId) {
        if (wholeExam) {
            questions.askAboutExam(page.getExam().getId(), text);
        } else {
            questions.ask(recordingId, text);
        }
    }

    public Purpose getPurpose() {
        return purpose;
    }

    public @Nullable ChestSite getSite() {
        return site;
    }

    public void setSite(@Nullable ChestSite site) {
        this.site = site;
    }

    public String getText() {
        return text;
    }

    public void setText(String text) {
        this.text = text;
    }

    public Urgency getUrgency() {
        return urgency;
    }

    public void setUrgency(Urgency urgency) {
        this.urgency = urgency;
    }

    public boolean isWholeExam() {
        return wholeExam;
    }

    public void setWholeExam(boolean wholeExam) {
        this.wholeExam = wholeExam;
    }

    public @Nullable OpenQuestion getPreview() {
        return preview;
    }
}
