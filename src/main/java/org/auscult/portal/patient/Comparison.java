package org.auscult.portal.patient;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.auscult.clinic.analysis.Analyses;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.recording.Recording;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.report.Reports;
import org.auscult.clinic.term.Finding;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** One position across a patient's visits. */
@Named
@ViewScoped
public class Comparison implements Serializable {

    private static final long serialVersionUID = 1L;

    /**
     * One recording of the position.
     *
     * @param signed the findings in the exam's standing report; empty if there is none
     */
    public record Visit(RecordingAnalysis analysis, Set<Finding> signed) implements Serializable {}

    @Inject
    private Analyses analyses;

    @Inject
    private Reports reports;

    private UUID patientId;
    private List<ChestSite> sites;
    private @Nullable ChestSite site;
    private List<Visit> visits = List.of();
    private int earlier;
    private int later;

    @ViewAction
    public void open() {
        patientId = Pages.id();
        sites = analyses.sitesOf(patientId);
        site = sites.isEmpty() ? null : sites.getFirst();
        load();
    }

    public void load() {
        visits = site == null
                ? List.of()
                : analyses.history(patientId, site).stream().map(this::visit).toList();
        later = visits.size() - 1;
        earlier = Math.max(0, later - 1);
    }

    private Visit visit(RecordingAnalysis analysis) {
        Recording recording = analysis.getRecording();
        return new Visit(
                analysis,
                reports.of(recording.getExam().getId()).stream()
                        .limit(1)
                        .flatMap(report -> report.getContent().recordings().stream())
                        .filter(entry -> entry.id().equals(recording.getId()))
                        .map(ReportContent.Entry::findings)
                        .findFirst()
                        .orElse(Set.of()));
    }

    public Trend getTrend() {
        return Trend.of(visits.stream().map(Visit::analysis).toList());
    }

    public List<ChestSite> getSites() {
        return sites;
    }

    public List<Visit> getVisits() {
        return visits;
    }

    public @Nullable ChestSite getSite() {
        return site;
    }

    public void setSite(@Nullable ChestSite site) {
        this.site = site;
    }

    public int getEarlier() {
        return earlier;
    }

    public void setEarlier(int earlier) {
        this.earlier = earlier;
    }

    public int getLater() {
        return later;
    }

    public void setLater(int later) {
        this.later = later;
    }
}
