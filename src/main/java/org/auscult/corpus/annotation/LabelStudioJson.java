package org.auscult.corpus.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.auscult.corpus.text.JsonNode;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.TextFile;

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
    public void read(TextFile file, Regions regions) throws MalformedFileException {
        JsonNode root = JsonNode.parse(file);
        var tasks = new LabelStudioTasks(regions);
        for (JsonNode task : root.isList() ? root.items("task") : List.of(root)) {
            List<JsonNode> values = valuesOf(task);
            String id = task.text("id").isEmpty() ? task.place().name() : task.text("id");
            tasks.add(task.place(), isTimed(task) ? "" : id, values);
        }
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

    static boolean isTimed(JsonNode node) {
        return node.keys().contains("start") || node.keys().contains("end");
    }
}
