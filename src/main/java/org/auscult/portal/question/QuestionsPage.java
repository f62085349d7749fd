package org.auscult.portal.question;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.UUID;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.clinic.question.OpenQuestion;
import org.auscult.clinic.question.Questions;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class QuestionsPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private Questions questions;

    private @Nullable OpenQuestion question;
    private long waiting;
    private int skipped;
    private String answer = "";

    @ViewAction
    public void open() {
        Slice<OpenQuestion> open = questions.open(new Paging(skipped, 1));
        waiting = open.total();
        question = open.items().isEmpty() ? null : open.items().getFirst();
        answer = "";
        if (question == null && skipped > 0) {
            skipped = 0;
            open();
        }
    }

    public void skip() {
        skipped++;
        open();
    }

    public void send() {
        UUID id = RefusedException.unlessFound(question, "question").id();
        if (Pages.attempt(() -> questions.answer(id, answer))) {
            Pages.announce("Your answer was sent.");
            Pages.redirect("/specialist/questions");
        }
    }

    public @Nullable OpenQuestion getQuestion() {
        return question;
    }

    public long getWaiting() {
        return waiting;
    }

    public String getAnswer() {
        return answer;
    }

    public void setAnswer(String answer) {
        this.answer = answer;
    }
}
