package org.auscult.portal.retraining;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.auscult.base.RefusedException;
import org.auscult.base.Times;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.lab.dataset.DatasetVersions;
import org.auscult.lab.retraining.Forecast;
import org.auscult.lab.retraining.Retraining;
import org.auscult.lab.retraining.Retrainings;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;

@Named
@RequestScoped
public class RetrainingsPage {

    @Inject
    private Retrainings retrainings;

    @Inject
    private DatasetVersions datasetVersions;

    @Inject
    private RetrainingActions actions;

    @Inject
    private RetrainingForm form;

    @Inject
    private ImproveForm improve;

    private List<DatasetVersion> versions;
    private PagedTable<Retraining> history;
    private String estimate = "";

    @PostConstruct
    void load() {
        versions = datasetVersions.all();
        history = new PagedTable<>(retrainings::newestFirst);
    }

    public void open() {
        if (!versions.isEmpty()) {
            List<String> ids =
                    versions.stream().map(version -> version.getId().toString()).toList();
            form.setVersion(Pages.parameter("version").filter(ids::contains).orElse(ids.getFirst()));
            estimate();
        }
    }

    public void estimate() {
        improve.assess();
        try {
            Forecast forecast = retrainings.forecast(form.toRequest());
            estimate = "About " + Times.roughly(forecast.total()) + " on this machine"
                    + (forecast.trials() == 0 ? "." : ", with " + forecast.trials() + " trials.");
        } catch (RefusedException e) {
            estimate = String.valueOf(e.getMessage());
        }
    }

    public void start() {
        if (!actions.start(form::toRequest)) {
            estimate();
        }
    }

    public List<DatasetVersion> getVersions() {
        return versions;
    }

    public PagedTable<Retraining> getHistory() {
        return history;
    }

    /** For the advanced settings: their time, or what is wrong with them. */
    public String getEstimate() {
        return estimate;
    }
}
