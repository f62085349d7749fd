package org.auscult.portal.patient;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.base.JsonCodec;
import org.auscult.base.Times;
import org.auscult.clinic.analysis.ModelOpinion;
import org.auscult.clinic.analysis.RecordingAnalysis;
import org.auscult.clinic.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The models' probability of each abnormal class, visit by visit: of findings where a model detects them, and of
 * diseases otherwise.
 */
public record Trend(List<String> dates, List<Line> lines) {

    private static final List<String> COLOURS =
            List.of("#0b5566", "#a8321f", "#8a5a00", "#5b3f94", "#1d6b45", "#51626d");
    private static final List<String> SHAPES = List.of("circle", "rect", "triangle", "rectRot", "star", "crossRot");

    /**
     * One class over the visits.
     *
     * @param percents null for a visit on which the model had no opinion
     */
    public record Line(String label, List<@Nullable Long> percents) {}

    static Trend of(List<RecordingAnalysis> visits) {
        List<ModelOpinion> all =
                visits.stream().flatMap(visit -> visit.getOpinions().stream()).toList();
        boolean ofDiseases = all.stream().allMatch(ModelOpinion::isAboutDisease);
        List<Line> lines = all.stream()
                .filter(opinion -> opinion.isAboutDisease() == ofDiseases)
                .flatMap(opinion -> opinion.termProbabilities().keySet().stream())
                .distinct()
                .map(name -> line(name, visits))
                .toList();
        return new Trend(
                visits.stream()
                        .map(visit ->
                                Times.format(visit.getRecording().getExam().getOpenedAt()))
                        .toList(),
                lines);
    }

    private static Line line(String name, List<RecordingAnalysis> visits) {
        List<@Nullable Long> percents = new ArrayList<>();
        for (RecordingAnalysis visit : visits) {
            percents.add(visit.getOpinions().stream()
                    .filter(opinion -> !opinion.result().abstained())
                    .flatMap(opinion ->
                            Stream.ofNullable(opinion.termProbabilities().get(name)))
                    .map(probability -> Math.round(100 * probability))
                    .findFirst()
                    .orElse(null));
        }
        return new Line(Terms.slug(name), percents);
    }

    /** The configuration for Chart.js. */
    public String chart() {
        List<Map<String, Object>> datasets = IntStream.range(0, lines.size())
                .mapToObj(i -> Map.<String, Object>of(
                        "label", lines.get(i).label(),
                        "data", lines.get(i).percents(),
                        "borderColor", COLOURS.get(i % COLOURS.size()),
                        "backgroundColor", COLOURS.get(i % COLOURS.size()),
                        "pointStyle", SHAPES.get(i % SHAPES.size()),
                        "pointRadius", 6,
                        "clip", false))
                .toList();
        return """
                {"type": "line", "data": %s,
                 "options": {"animation": false, "maintainAspectRatio": false,
                   "plugins": {"legend": {"labels": {"usePointStyle": true}}},
                   "scales": {"x": {"offset": true},
                              "y": {"min": 0, "max": 100, "title": {"display": true, "text": "Model's probability, %%"}}}}}
                """.formatted(JsonCodec.GSON.toJson(Map.of("labels", dates, "datasets", datasets)));
    }
}
