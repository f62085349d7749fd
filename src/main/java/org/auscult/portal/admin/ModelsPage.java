package org.auscult.portal.admin;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.auscult.registry.ModelRegistry;
import org.auscult.registry.StoredModel;

@Named
@RequestScoped
public class ModelsPage {

    @Inject
    private ModelRegistry registry;

    private List<StoredModel> all;

    @PostConstruct
    void load() {
        all = registry.all();
    }

    public List<StoredModel> getAll() {
        return all;
    }
}
