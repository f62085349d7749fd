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
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class ModelComparisonPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private ModelComparisons comparisons;

    private ModelComparison comparison;

    private @Nullable ComparisonView scores;

    @ViewAction
    public void open() {
        comparison = comparisons.get(Pages.id());

        ComparisonResult result = comparison.getResult();
        scores = result == null ? null : ComparisonView.of(result);
    }

    public void refresh() {
        ModelComparison now = comparisons.get(comparison.getId());
        if (now.isPending()) {
            comparison = now;
        } else {
            show(now);
        }
    }

    public void cancel() {
        Pages.attempt(() -> show(comparisons.cancel(comparison.getId())));
    }

    public void restart() {
        Pages.attempt(() -> show(comparisons.request(
                comparison.getCandidate().getId(), comparison.getVersion().getId())));
    }

    private static void show(ModelComparison comparison) {
        Pages.redirect("/admin/comparison?id=" + comparison.getId());
    }

    public ModelComparison getComparison() {
        return comparison;
    }

    public @Nullable ComparisonView getScores() {
        return scores;
    }
}
