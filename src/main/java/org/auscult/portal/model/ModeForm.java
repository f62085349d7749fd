package org.auscult.portal.model;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.auscult.label.Terms;
import org.auscult.portal.Pages;
import org.auscult.registry.ModelMode;
import org.auscult.registry.ModelRegistry;
import org.auscult.registry.TaskAssignment;

/** The buttons on the models page that set a task's mode. */
@Named
@RequestScoped
public class ModeForm {

    @Inject
    private ModelRegistry registry;

    public void choose(TaskAssignment shown, ModelMode mode) {
        Pages.attempt(() -> {
            registry.setMode(shown.active().getId(), mode, shown.mode());
            Pages.announce(Terms.name(shown.active().getTask()) + ": " + effectOf(mode));
            Pages.redirect("/admin/models");
        });
    }

    public String effectOf(ModelMode mode) {
        return switch (mode) {
            case ADVISES -> "Physicians see its results, which flag exams, order the worklist and are printed.";
            case RESEARCH -> "It runs and is compared with signed reports. It flags, orders and prints nothing.";
            case OFF -> "It does not run, and its earlier results are not shown.";
        };
    }

    public List<ModelMode> getModes() {
        return List.of(ModelMode.values());
    }
}
