package org.auscult.portal.dataset;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.lab.dataset.DatasetVersions;
import org.auscult.lab.dataset.Profile;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.auscult.registry.ModelRegistry;
import org.auscult.registry.StoredModel;
import org.auscult.registry.TaskAssignment;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class DatasetVersionPage {

    @Inject
    private DatasetVersions versions;

    @Inject
    private ModelRegistry registry;

    private DatasetVersion version;
    private Profile profile;
    private long withheld;
    private @Nullable StoredModel activeModel;

    @ViewAction
    public void open() {
        version = versions.get(Pages.id());
        profile = version.getProfile();
        activeModel = registry.assignments().stream()
                .map(TaskAssignment::active)
                .filter(model -> model.getTask() == version.getTask())
                .findFirst()
                .orElse(null);
        withheld = versions.withheldFrom(version);
    }

    public DatasetVersion getVersion() {
        return version;
    }

    public Profile getProfile() {
        return profile;
    }

    public @Nullable StoredModel getActiveModel() {
        return activeModel;
    }

    public long getWithheld() {
        return withheld;
    }
}
