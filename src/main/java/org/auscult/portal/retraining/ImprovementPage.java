package org.auscult.portal.retraining;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.DoubleUnaryOperator;
import org.auscult.base.Times;
import org.auscult.lab.comparison.ComparisonResult;
import org.auscult.lab.comparison.ModelComparison;
import org.auscult.lab.comparison.Recommendation;
import org.auscult.lab.retraining.Improvements;
import org.auscult.lab.retraining.Retraining;
import org.auscult.lab.retraining.Retrainings;
import org.auscult.label.Meaning;
import org.auscult.learn.evaluation.Estimate;
import org.auscult.learn.evaluation.Metric;
import org.auscult.learn.evaluation.Scores;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;

/** Follows one improvement through its training and its comparison, to the recommendation. */
@Named
@ViewScoped
public class ImprovementPage implements Serializable {

    private static final long serialVersionUID = 1L;

    /** How often the current and the new model find one class, and name it wrongly. */
    public record ClassRow(String name, String foundBefore, String foundNow, String falseBefore, String falseNow) {}

    @Inject
    private Retrainings retrainings;

    @Inject
    private Improvements improvements;

    @Inject
    private RetrainingActions actions;

    @Inject
    private Clock clock;

    private Retraining run;
    private @Nullable ModelComparison comparison;
    private transient @Nullable Recommendation recommendation;

    @ViewAction
    public void open() {
        load(Pages.id());
    }

    public void refresh() {
        load(run.getId());
        if (!isWorking()) {
            actions.show(run);
        }
    }

    private void load(UUID id) {
        run = retrainings.get(id);
        comparison = improvements.comparisonOf(run).orElse(null);
        recommendation = comparison == null
                ? null
                : improvements.recommendation(comparison).orElse(null);
    }

    public Retraining getRun() {
        return run;
    }

    public @Nullable ModelComparison getComparison() {
        return comparison;
    }

    public @Nullable Recommendation getRecommendation() {
        return recommendation;
    }

    public boolean isWorking() {
        return !run.getStage().isOver() || (comparison != null && comparison.isPending());
    }

    public String getStep() {
        return switch (run.getStage()) {
            case QUEUED -> run.getStage().getDescription();
            case DONE -> "Comparing the new model with the current one";
            default -> run.getPercentDone() == 0 ? "Reading the recordings" : run.getActivity();
        };
    }

    /** The comparison takes about a tenth of the time. */
    public int getPercentDone() {
        return (9 * run.getPercentDone() + (comparison == null ? 0 : comparison.getPercentDone())) / 10;
    }

    public String getTimeLeft() {
        return run.timeLeft(clock.instant())
                .map(left -> "About " + Times.roughly(left) + " left.")
                .orElse("");
    }

    /** Without the normal class, whose figures mirror the others'. */
    public List<ClassRow> getClasses() {
        return Optional.ofNullable(comparison).map(ModelComparison::getResult).map(ComparisonResult::unheard).stream()
                .flatMap(both -> both.candidate().byClass().keySet().stream()
                        .filter(name ->
                                !Meaning.inferred(name, Meaning.Kind.FINDING).isNormal())
                        .map(name -> new ClassRow(
                                name,
                                percent(both.active(), name, Metric.SENSITIVITY, share -> share),
                                percent(both.candidate(), name, Metric.SENSITIVITY, share -> share),
                                percent(both.active(), name, Metric.SPECIFICITY, share -> 1 - share),
                                percent(both.candidate(), name, Metric.SPECIFICITY, share -> 1 - share))))
                .toList();
    }

    private static String percent(Scores scores, String name, Metric metric, DoubleUnaryOperator shown) {
        Estimate estimate = scores.byClass().getOrDefault(name, Map.of()).get(metric);
        return estimate == null ? "No cases" : Math.round(100 * shown.applyAsDouble(estimate.value())) + "%";
    }
}
