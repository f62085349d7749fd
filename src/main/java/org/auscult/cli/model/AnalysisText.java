package org.auscult.cli.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.learn.analysis.Analysis;
import org.auscult.learn.analysis.Measurements;
import org.auscult.learn.analysis.SoundEvent;
import org.auscult.learn.analysis.TaskResult;

/** An analysis for a person to read. Where a model abstains, it shows the reason and no figures. */
final class AnalysisText {

    private AnalysisText() {}

    static String of(Analysis analysis) {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT, "%s: %.1f s, quality %s", analysis.file(), analysis.seconds(), analysis.quality()));
        analysis.warnings().forEach(warning -> lines.add("  Warning: " + warning));
        measurements(analysis).forEach(line -> lines.add("  " + line));
        analysis.results().forEach((task, result) -> describe(task, result, lines));
        return String.join(System.lineSeparator(), lines);
    }

    private static List<String> measurements(Analysis analysis) {
        Measurements measured = analysis.measurements();
        if (measured == null) {
            return List.of();
        }
        return Stream.of(
                        Optional.ofNullable(measured.heartRate())
                                .map(rate -> "Heart rate: " + Math.round(rate) + " a minute"),
                        measured.unevenRhythm(),
                        Optional.ofNullable(measured.respiratoryRate())
                                .map(rate -> "Respiratory rate: " + Math.round(rate) + " a minute"),
                        Optional.ofNullable(measured.wheezeShare())
                                .filter(share -> share > 0)
                                .map(share -> "Wheeze in " + Math.round(100 * share) + "% of the time"))
                .flatMap(Optional::stream)
                .toList();
    }

    private static void describe(String task, TaskResult result, List<String> lines) {
        if (result.abstained()) {
            lines.add("  " + task + ": no opinion. " + result.reason());
            return;
        }
        lines.add("  " + task + ": " + ranked(result.probabilities()));
        if (result.members().size() > 1) {
            result.members().forEach((name, probabilities) -> lines.add("    " + name + ": " + ranked(probabilities)));
        }
        if (result.murmurTiming() != null) {
            lines.add("    The murmur is " + result.murmurTiming().inSystole() + ".");
        }
        for (SoundEvent event :
                result.present() == null || result.events() == null ? List.<SoundEvent>of() : result.events()) {
            lines.add(String.format(
                    Locale.ROOT, "    %s from %.2f to %.2f s", event.label(), event.start(), event.end()));
        }
        lines.add("    " + result.trust());
        if (result.weakestTest() != null) {
            lines.add("    " + result.weakestTest());
        }
    }

    private static String ranked(Map<String, Double> probabilities) {
        return probabilities.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(entry -> entry.getKey() + " " + Math.round(100 * entry.getValue()) + "%")
                .collect(joining(", "));
    }
}
