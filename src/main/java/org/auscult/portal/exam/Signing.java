package org.auscult.portal.exam;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.auscult.clinic.report.Reports;
import org.auscult.clinic.review.Assessment;
import org.auscult.portal.Pages;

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

    private Assessment shown = Assessment.EMPTY;

    public void prepare() {
        shown = form.complete();
        Pages.attempt(() -> shown.requireComplete(page.getRecordings()));
    }

    public void sign() {
        if (Pages.attempt(() ->
                reports.sign(page.getExam().getId(), shown, form.getSaved().getRevision()))) {
            Pages.redirect(page.getAddress());
        } else {
            form.lookForRival();
        }
    }

    public Assessment getShown() {
        return shown;
    }
}
