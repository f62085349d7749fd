package org.auscult.portal.dataset;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.lab.dataset.CandidateRow;
import org.auscult.lab.dataset.Datasets;
import org.auscult.lab.dataset.Exclusion;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;

/** The dataset page's list of recordings, with their exclusions. */
@Named
@ViewScoped
public class DatasetRecordings implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Datasets datasets;

    @Inject
    private DatasetPage page;

    private final PagedTable<CandidateRow> found = new PagedTable<>(this::fetch);
    private List<Exclusion> exclusions;
    private String search = "";
    private @Nullable CandidateRow selected;
    private String reason = "";
    private boolean wholePatient;

    @ViewAction
    public void open() {
        exclusions = datasets.exclusionsOf(id());
    }

    public void filter() {
        Pages.showFirstPage("recordings:found");
    }

    /** Asks why the row is to be excluded; null puts the question away. */
    public void select(@Nullable CandidateRow row) {
        selected = row;
        reason = "";
        wholePatient = false;
    }

    public void exclude() {
        change(() -> datasets.exclude(id(), requireNonNull(selected).id(), wholePatient, reason));
    }

    public void readmit(Exclusion exclusion) {
        change(() -> datasets.readmit(id(), exclusion.getId()));
    }

    private void change(Runnable change) {
        if (Pages.attempt(change)) {
            select(null);
            open();
            page.recount();
        }
    }

    private UUID id() {
        return page.getDataset().getId();
    }

    private Slice<CandidateRow> fetch(Paging paging) {
        return page.draft().recordings(search, paging);
    }

    public PagedTable<CandidateRow> getFound() {
        return found;
    }

    public List<Exclusion> getExclusions() {
        return exclusions;
    }

    public @Nullable CandidateRow getSelected() {
        return selected;
    }

    public String getSearch() {
        return search;
    }

    public void setSearch(String search) {
        this.search = search;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }

    public boolean isWholePatient() {
        return wholePatient;
    }

    public void setWholePatient(boolean wholePatient) {
        this.wholePatient = wholePatient;
    }
}
