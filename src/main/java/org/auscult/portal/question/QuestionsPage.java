package org.auscult.portal.question;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.UUID;
import org.apache.commons.lang3.math.NumberUtils;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.clinic.question.OpenQuestion;
import org.auscult.clinic.question.Questions;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;

/** One question at a time. The page's script keeps and sends the answer, as the workbench's does. */
@Named
@RequestScoped
public class QuestionsPage {

    @Inject
    private Questions questions;

    private Slice<OpenQuestion> shown = new Slice<>(List.of(), 0);
    private int skipped;

    @ViewAction
    public void open() {
        Pages.parameter("id").ifPresentOrElse(id -> showAbout(Pages.id()), this::showNext);
    }

    /** The workbench leads here, for the other positions of a question about the whole exam. */
    private void showAbout(UUID recordingId) {
        shown = new Slice<>(
                questions.openAbout(recordingId).stream()
                        .filter(OpenQuestion::wholeExam)
                        .toList(),
                questions.countOpen());
        if (shown.items().isEmpty()) {
            showNext();
        }
    }

    private void showNext() {
        skipped = Math.max(0, NumberUtils.toInt(Pages.parameter("skipped").orElse("")));
        shown = questions.open(new Paging(skipped, 1));
        if (shown.items().isEmpty() && skipped > 0) {
            skipped = 0;
            shown = questions.open(new Paging(0, 1));
        }
    }

    public @Nullable OpenQuestion getQuestion() {
        return shown.items().isEmpty() ? null : shown.items().getFirst();
    }

    public long getWaiting() {
        return shown.total();
    }

    public int getSkipped() {
        return skipped;
    }
}
