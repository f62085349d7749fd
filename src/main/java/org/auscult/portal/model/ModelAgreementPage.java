package org.auscult.portal.model;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.lab.monitoring.Monitoring;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.auscult.portal.model.score.AgreementView;
import org.auscult.registry.ModelRegistry;
import org.auscult.registry.StoredModel;
import org.auscult.registry.TaskAssignment;

/** Shows the active models, or the one that the address names. */
@Named
@RequestScoped
public class ModelAgreementPage {

    @Inject
    private ModelRegistry registry;

    @Inject
    private Monitoring monitoring;

    private List<AgreementView> models;

    @ViewAction
    public void open() {
        Stream<StoredModel> shown = Pages.parameter("id").isPresent()
                ? Stream.of(registry.get(Pages.id()))
                : registry.assignments().stream().map(TaskAssignment::active);
        models = shown.map(model -> new AgreementView(model, monitoring.agreementWith(model.getId())))
                .toList();
    }

    public List<AgreementView> getModels() {
        return models;
    }

    public long getUncounted() {
        return models.isEmpty() ? 0 : models.getFirst().agreement().uncountedReports();
    }
}
