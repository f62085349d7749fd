package org.auscult.portal.exam;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.auscult.clinic.report.Reports;
import org.auscult.clinic.report.Retraction;
import org.auscult.clinic.report.SignedReport;
import org.auscult.clinic.report.TrainingRelease;
import org.auscult.clinic.report.TrainingReleases;
import org.auscult.clinic.review.Assessment;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;

/** The signed reports of the exam on the page. */
@Named
@ViewScoped
public class ReportPanel implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private Reports reportService;

    @Inject
    private TrainingReleases releases;

    @Inject
    private ExamPage page;

    private List<SignedReport> reports;
    private List<Retraction> retractions;
    private @Nullable TrainingRelease release;

    @ViewAction
    public void open() {
        reports = reportService.of(page.getExam().getId());
        retractions = reportService.retractionsIn(page.getExam().getId());
        release = reports.isEmpty() || !page.isForPhysician()
                ? null
                : releases.of(reports.getFirst().getId()).orElse(null);
    }

    Assessment signedAssessment() {
        return reports.isEmpty()
                ? Assessment.EMPTY
                : reports.getFirst().getContent().assessment();
    }

    public void releaseForTraining() {
        Pages.attempt(() -> release = releases.release(reports.getFirst().getId()));
    }

    public List<SignedReport> getReports() {
        return reports;
    }

    public List<Retraction> getRetractions() {
        return retractions;
    }

    public @Nullable TrainingRelease getRelease() {
        return release;
    }
}
