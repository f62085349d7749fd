package org.auscult.portal.model;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.auscult.lab.comparison.ComparisonResult;
import org.auscult.lab.comparison.ModelComparison;
import org.auscult.lab.comparison.ModelComparisons;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.auscult.portal.model.score.ComparisonView;
import org.auscult.registry.ModelDetails;
import org.auscult.registry.ModelRegistry;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class ModelComparisonPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private ModelComparisons comparisons;

    @Inject
    private ModelRegistry registry;

    private ModelComparison comparison;
    private ModelDetails candidate;
    private @Nullable ComparisonView scores;

    @ViewAction
    public void open() {
        comparison = comparisons.get(Pages.id());
        candidate = registry.sheet(comparison.getCandidate().getId());
        ComparisonResult result = comparison.getResult();
        scores = result == null ? null : ComparisonView.of(result);
    }

    public void reloadIfEnded() {
        if (!comparisons.get(comparison.getId()).isPending()) {
            Pages.redirect("/admin/comparison?id=" + comparison.getId());
        }
    }

    public ModelComparison getComparison() {
        return comparison;
    }

    public ModelDetails getCandidate() {
        return candidate;
    }

    public @Nullable ComparisonView getScores() {
        return scores;
    }
}
