package org.auscult.portal.model;

import static java.util.stream.Collectors.toMap;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.clinic.analysis.Reanalyses;
import org.auscult.lab.comparison.Promotions;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;
import org.auscult.registry.ModelChange;
import org.auscult.registry.ModelMode;
import org.auscult.registry.ModelRegistry;
import org.auscult.registry.StoredModel;
import org.auscult.registry.TaskAssignment;

@Named
@ViewScoped
public class ModelsPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private ModelRegistry registry;

    @Inject
    private Promotions promotions;

    @Inject
    private Reanalyses reanalyses;

    private final PagedTable<StoredModel> all = new PagedTable<>(paging -> registry.all(paging));
    private final PagedTable<ModelChange> history = new PagedTable<>(paging -> registry.history(paging));
    private List<TaskAssignment> assignments;
    private Map<UUID, Long> judgedByOthers;

    @PostConstruct
    void load() {
        assignments = registry.assignments();
        judgedByOthers = assignments.stream()
                .filter(one -> one.mode() != ModelMode.OFF)
                .map(one -> one.active().getId())
                .collect(toMap(id -> id, reanalyses::countFor));
    }

    public long judgedByOthers(StoredModel active) {
        return judgedByOthers.getOrDefault(active.getId(), 0L);
    }

    public void analyseAgain(StoredModel active) {
        Pages.attempt(() -> {
            Pages.announce("Recordings that are being analysed again: " + reanalyses.request(active.getId()) + ".");
            Pages.redirect("/admin/models");
        });
    }

    public void rollBack(StoredModel active) {
        Pages.attempt(() -> {
            Pages.announce(
                    promotions.rollBack(active.getId()).getModel().getBundleId() + " is the active model again.");
            Pages.redirect("/admin/models");
        });
    }

    public List<TaskAssignment> getAssignments() {
        return assignments;
    }

    public PagedTable<StoredModel> getAll() {
        return all;
    }

    public PagedTable<ModelChange> getHistory() {
        return history;
    }

    public long getMostBytes() {
        return ModelRegistry.MOST_BYTES;
    }
}
