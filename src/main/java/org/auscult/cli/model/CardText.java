package org.auscult.cli.model;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.auscult.base.Slugs;
import org.auscult.learn.evaluation.Report;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.ModelCard;

/** A model's card for a person to read. */
final class CardText {

    private CardText() {}

    static String of(ModelBundle bundle) {
        ModelCard card = bundle.card();
        Design design = bundle.model().design();
        List<String> lines = new ArrayList<>();
        lines.add(bundle.id() + ": " + design.recipe() + " (" + design.variant() + "), width " + design.width()
                + ", seed " + card.seed() + ", trained " + card.trained());
        ModelCard.Lineage lineage = card.lineage();
        if (lineage != null && lineage.startedFrom() != null) {
            lines.add("Began with the weights of " + lineage.startedFrom() + ".");
        }
        if (lineage != null && lineage.refitted()) {
            lines.add("Refitted on the training and validation patients together.");
        }
        if (card.search() != null) {
            lines.add(card.search().summary());
        }
        lines.add(bundle.trust());
        bundle.weakestTest().ifPresent(lines::add);
        lines.addAll(bundle.testsByAge().values());
        lines.add(bundle.model().design().classes().meanings().entrySet().stream()
                .map(meaning ->
                        meaning.getKey() + " (" + Slugs.of(meaning.getValue().kind()) + ")")
                .collect(joining(", ", "Classes: ", "")));
        lines.add("");
        card.data()
                .sources()
                .forEach(source -> lines.add(source.name() + ": " + source.citation() + " (" + source.terms() + ")"));
        card.data().parts().forEach((name, part) -> {
            if (part.patients() > 0) {
                lines.add(name + ": " + part.patients() + " patients, " + part.recordings());
            }
        });
        card.data().leftOut().forEach((cause, count) -> lines.add("left out: " + count + ", " + cause));
        card.networks()
                .forEach((name, run) -> lines.add(name + ": " + run.parameters() + " parameters, best epoch "
                        + run.bestEpoch() + " of " + run.validationLosses().size()));
        if (card.crossValidation() != null) {
            lines.add("");
            lines.add(ReportText.of("Cross-validation", card.crossValidation()));
        }
        if (card.test() != null || card.crossValidation() == null) {
            lines.add("");
            lines.add(
                    card.test() == null
                            ? ReportText.of("Validation", card.validation())
                            : ReportText.of("Test", card.test()));
        }
        requireNonNullElse(card.outsideTests(), Map.<String, Report>of())
                .forEach((name, report) -> lines.addAll(List.of("", ReportText.of(name, report))));
        return String.join(System.lineSeparator(), lines);
    }
}
