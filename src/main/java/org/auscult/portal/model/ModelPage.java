package org.auscult.portal.model;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.lab.comparison.ModelCheck;
import org.auscult.lab.comparison.ModelChecks;
import org.auscult.lab.comparison.ModelComparison;
import org.auscult.lab.comparison.ModelComparisons;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.lab.dataset.DatasetVersions;
import org.auscult.lab.retraining.Retraining;
import org.auscult.lab.retraining.Retrainings;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.auscult.portal.model.score.ReportView;
import org.auscult.registry.ModelDetails;
import org.auscult.registry.ModelRegistry;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class ModelPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private ModelRegistry registry;

    @Inject
    private ModelComparisons comparisons;

    @Inject
    private DatasetVersions versions;

    @Inject
    private Retrainings retrainings;

    @Inject
    private ModelChecks checks;

    private final PagedTable<ModelComparison> compared = new PagedTable<>(this::fetch);
    private final PagedTable<ModelCheck> checked = new PagedTable<>(this::fetchChecks);
    private ModelDetails sheet;
    private List<ReportView> reports;
    private @Nullable Retraining run;
    private List<DatasetVersion> fitting;
    private String version = "";

    @ViewAction
    public void open() {
        sheet = registry.sheet(Pages.id());
        reports = ReportView.of(sheet.card());
        run = retrainings.thatMade(sheet.model().getId()).orElse(null);
        version = Pages.parameter("version")
                .orElse(run == null ? "" : run.getDatasetVersion().getId().toString());
        fitting = versions.all().stream()
                .filter(one -> one.getTask() == sheet.model().getTask()
                        && one.getTarget()
                                .sharesLabelsWith(sheet.design().classes().target()))
                .toList();
    }

    public void compare() {
        Pages.attempt(() -> Pages.redirect("/admin/comparison?id="
                + comparisons
                        .request(sheet.model().getId(), UUID.fromString(version))
                        .getId()));
    }

    public void check() {
        Pages.attempt(() -> ModelCheckPage.show(checks.request(sheet.model().getId(), UUID.fromString(version))));
    }

    private Slice<ModelCheck> fetchChecks(Paging paging) {
        return checks.of(sheet.model().getId(), paging);
    }

    private Slice<ModelComparison> fetch(Paging paging) {
        return comparisons.of(sheet.model().getId(), paging);
    }

    public ModelDetails getSheet() {
        return sheet;
    }

    /** Null for a model that was not trained here. */
    public @Nullable Retraining getRun() {
        return run;
    }

    public List<ReportView> getReports() {
        return reports;
    }

    public PagedTable<ModelCheck> getChecked() {
        return checked;
    }

    public PagedTable<ModelComparison> getCompared() {
        return compared;
    }

    /** The dataset versions on which this model can be tested. */
    public List<DatasetVersion> getFitting() {
        return fitting;
    }

    public String getVersion() {
        return version;
    }

    public void setVersion(String version) {
        this.version = version;
    }
}
