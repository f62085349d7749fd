package org.auscult.corpus.annotation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.auscult.corpus.text.JsonNode;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.TextFile;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** Label Studio's JSON and JSON-MIN exports of one task. Predictions, drafts and skipped annotations are not labels. */
final class LabelStudioJson implements AnnotationReader {

    private static final Pattern LIST_OF_OBJECTS = Pattern.compile("\\s*+\\[\\s*+[{\\]]");
    private static final Pattern OWN_KEY = Pattern.compile("\"(annotations|completions|result|labels)\"\\s*+:");

    @Override
    public boolean recognises(TextFile file) {
        String text = file.text();
        return LIST_OF_OBJECTS.matcher(text).lookingAt()
                || (text.stripLeading().startsWith("{")
                        && OWN_KEY.matcher(text).find()
                        && !text.contains("\"event_annotation\""));
    }

    @Override
    public Annotation read(TextFile file, RegionCheck check) throws MalformedFileException {
        JsonNode root = JsonNode.parse(file);
        Set<TimedLabel> regions = new LinkedHashSet<>();
        Set<String> labelledTasks = new LinkedHashSet<>();
        for (JsonNode task : root.isList() ? root.items("task") : List.of(root)) {
            List<JsonNode> values = valuesOf(task);
            // JSON-MIN repeats a task, with its id, for each person who annotated it.
            if (!values.isEmpty() && !isTimed(task)) {
                labelledTasks.add(task.text("id").isEmpty() ? task.place().name() : task.text("id"));
            }
            if (labelledTasks.size() > 1) {
                throw task.place().fault("this labels a second recording; export one task at a time");
            }
            for (JsonNode value : values) {
                add(value, regions, check);
            }
        }
        return new Annotation(List.copyOf(regions));
    }

    /** The objects that have times. A task that has them itself is an entry of a bare list of regions. */
    private static List<JsonNode> valuesOf(JsonNode task) throws MalformedFileException {
        List<JsonNode> candidates = new ArrayList<>(List.of(task));
        addResults(task, candidates);
        for (String key : task.keys()) {
            boolean isList = task.member(key).filter(JsonNode::isList).isPresent();
            for (JsonNode item : isList ? task.itemsOf(key, "entry") : List.<JsonNode>of()) {
                candidates.add(item);
                if (key.matches("annotations|completions")
                        && !item.text("was_cancelled").equals("true")) {
                    addResults(item, candidates);
                }
            }
        }
        List<JsonNode> timed =
                candidates.stream().filter(LabelStudioJson::isTimed).toList();
        if (timed.isEmpty()
                && task.keys().stream().noneMatch(key -> key.matches("annotations|annotator|data|result"))) {
            throw task.place().fault("this is neither a task of Label Studio nor a region with \"start\" and \"end\"");
        }
        return timed;
    }

    private static void addResults(JsonNode annotation, List<JsonNode> values) throws MalformedFileException {
        for (JsonNode result : annotation.itemsOf("result", "result")) {
            result.member("value").ifPresent(values::add);
        }
    }

    private static boolean isTimed(JsonNode node) {
        return node.keys().contains("start") || node.keys().contains("end");
    }

    /** A choice or a note that belongs to a region repeats its times, and is no region of its own. */
    private static void add(JsonNode value, Set<TimedLabel> regions, RegionCheck check) throws MalformedFileException {
        Place place = value.place();
        TimeSpan span = Spans.of(
                place, place.number(value.text("start"), "start time"), place.number(value.text("end"), "end time"));
        List<String> labels = new ArrayList<>(value.texts("labels"));
        labels.addAll(value.texts("label"));
        if (labels.isEmpty()
                && regions.stream().noneMatch(region -> region.span().equals(span))) {
            labels.addAll(value.texts("choices"));
            labels.addAll(value.texts("text"));
            if (labels.isEmpty()) {
                labels.add("");
            }
        }
        for (String label : labels) {
            regions.add(check.passed(new TimedLabel(span, label), place));
        }
    }
}
