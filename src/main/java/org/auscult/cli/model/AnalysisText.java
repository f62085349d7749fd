package org.auscult.cli.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.base.Slugs;
import org.auscult.label.Terms;
import org.auscult.label.TimedLabel;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.ClassProbability;
import org.auscult.learn.analysis.Measurements;
import org.auscult.learn.analysis.TaskResult;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.sound.Quality;

/** An analysis for a person to read: the answer, what was measured, and any doubt. The rest comes only on request. */
final class AnalysisText {
    private AnalysisText() {}

    static String of(Analysis analysis, boolean details) {
        List<TaskResult> all = List.copyOf(analysis.results().values());
        List<TaskResult> advising =
                all.stream().filter(opinion -> !isResearch(opinion)).toList();
        List<TaskResult> shown = advising.isEmpty() ? all : advising;
        List<String> lines = new ArrayList<>();
        lines.add(analysis.file() + ": " + sentences(shown.stream().map(AnalysisText::answer)));
        Stream.of(measured(analysis), cautions(analysis, shown))
                .filter(line -> !line.isEmpty())
                .forEach(line -> lines.add("  " + line));
        if (details) {
            lines.add(String.format(Locale.ROOT, "  %.1f s, quality %s", analysis.seconds(), analysis.quality()));
            all.forEach(opinion -> describe(opinion, lines));
        }
        return String.join(System.lineSeparator(), lines);
    }

    private static boolean isResearch(TaskResult opinion) {
        return opinion.reliability() != Reliability.BETTER_THAN_GUESSING;
    }

    private static String answer(TaskResult opinion) {
        if (opinion.isUndecided() || opinion.isAboutDisease()) {
            return opinion.headline() + ".";
        }
        return opinion.headline() + " (" + ranked(opinion.termProbabilities()) + ").";
    }

    private static String measured(Analysis analysis) {
        Measurements measured = analysis.measurements();
        Stream<String> numbers = Stream.of(
                        Optional.ofNullable(measured.heartRate())
                                .map(rate -> "Heart rate " + Math.round(rate) + " a minute."),
                        Optional.ofNullable(measured.respiratoryRate())
                                .map(rate -> "Respiratory rate " + Math.round(rate) + " a minute."),
                        Optional.ofNullable(measured.wheezeShare())
                                .filter(share -> share > 0)
                                .map(share -> "Wheeze in " + Math.round(100 * share) + "% of the time."))
                .flatMap(Optional::stream);
        return sentences(Stream.concat(numbers, measured.rhythm().stream()));
    }

    private static String cautions(Analysis analysis, List<TaskResult> shown) {
        List<String> cautions = new ArrayList<>();
        Quality quality = Slugs.parse(Quality.class, analysis.quality(), "quality");
        if (quality != Quality.OK) {
            cautions.add(quality.advice());
        }
        for (TaskResult result : shown) {
            Stream.ofNullable(result.abstained() ? result.reason() : result.doubt())
                    .forEach(cautions::add);
            if (isResearch(result) && !result.abstained()) {
                cautions.add("This model has not been shown to beat guessing.");
            }
        }
        cautions.addAll(analysis.warnings());
        return sentences(cautions.stream());
    }

    private static String sentences(Stream<String> all) {
        return all.distinct().collect(joining(" "));
    }

    /** Where a model abstains, it shows no figures. */
    private static void describe(TaskResult result, List<String> lines) {
        String title = "  " + result.task().slug() + (isResearch(result) ? " (research): " : ": ");
        if (result.abstained()) {
            lines.add(title + "no opinion. " + result.reason());
            return;
        }
        lines.add(title + ranked(result.probabilities()));
        List<ClassProbability> groups = result.rankedGroups();
        if (!groups.isEmpty()) {
            lines.add("    groups: " + listed(groups));
        }
        if (result.members().size() > 1) {
            result.members().forEach((name, probabilities) -> lines.add("    " + name + ": " + ranked(probabilities)));
        }
        if (result.murmurTiming() != null) {
            lines.add("    The murmur is " + result.murmurTiming().inSystole() + ".");
        }
        for (TimedLabel event : result.isMultiLabel() ? requireNonNull(result.events()) : List.<TimedLabel>of()) {
            lines.add(String.format(
                    Locale.ROOT, "    %s from %.2f to %.2f s", event.label(), event.start(), event.end()));
        }
        Stream.of(result.doubt(), result.trust(), result.weakestTest())
                .filter(Objects::nonNull)
                .forEach(sentence -> lines.add("    " + sentence));
    }

    private static String ranked(Map<String, Double> probabilities) {
        return listed(ClassProbability.ranked(probabilities));
    }

    private static String listed(List<ClassProbability> chances) {
        return chances.stream()
                .map(chance -> chance.name() + " " + Terms.percent(chance.probability()))
                .collect(joining(", "));
    }
}
