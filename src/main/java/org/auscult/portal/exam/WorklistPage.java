package org.auscult.portal.exam;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Clock;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.base.Slugs;
import org.auscult.base.Text;
import org.auscult.clinic.worklist.Worklist;
import org.auscult.clinic.worklist.WorklistEntry;
import org.auscult.clinic.worklist.WorklistFilter;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class WorklistPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private Worklist worklist;

    @Inject
    private Clock clock;

    private final PagedTable<WorklistEntry> entries = new PagedTable<>(this::fetch);
    private WorklistFilter.Stage stage = WorklistFilter.Stage.TO_DO;
    private String search = "";
    private boolean mine;
    private boolean flagged;
    private @Nullable LocalDate since;

    /** The counts in the navigation lead here with the parameter {@code show}. */
    @ViewAction
    public void open() {
        stage = Pages.parameter("show")
                .flatMap(name -> Slugs.find(WorklistFilter.Stage.class, name))
                .orElse(stage);
    }

    private Slice<WorklistEntry> fetch(Paging paging) {
        return worklist.find(new WorklistFilter(stage, search, mine, flagged, since), paging);
    }

    public void filter() {
        Pages.showFirstPage("worklist:entries");
    }

    public String howDue(WorklistEntry entry) {
        LocalDate day = Objects.requireNonNull(
                Objects.requireNonNull(entry.exam().getSignedPlan()).getReviewOn());
        long days = ChronoUnit.DAYS.between(day, LocalDate.now(clock));
        return days == 0 ? "Due today" : Text.count(days, "day") + " overdue";
    }

    public boolean isFiltered() {
        return stage != WorklistFilter.Stage.TO_DO || !search.isBlank() || mine || flagged || since != null;
    }

    public PagedTable<WorklistEntry> getEntries() {
        return entries;
    }

    public WorklistFilter.Stage getStage() {
        return stage;
    }

    public void setStage(WorklistFilter.Stage stage) {
        this.stage = stage;
    }

    public String getSearch() {
        return search;
    }

    public void setSearch(String search) {
        this.search = search;
    }

    public boolean isMine() {
        return mine;
    }

    public void setMine(boolean mine) {
        this.mine = mine;
    }

    public boolean isFlagged() {
        return flagged;
    }

    public void setFlagged(boolean flagged) {
        this.flagged = flagged;
    }

    public @Nullable LocalDate getSince() {
        return since;
    }

    public void setSince(@Nullable LocalDate since) {
        this.since = since;
    }
}
