package org.auscult.corpus.annotation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.auscult.corpus.text.JsonNode;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Place;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** Joins the regions of an export of Label Studio, which repeats a task for each person who annotated it. */
final class LabelStudioTasks {
    private final Regions regions;
    private final Set<String> labelled = new HashSet<>();
    private final Map<TimeSpan, Set<String>> added = new HashMap<>();

    LabelStudioTasks(Regions regions) {
        this.regions = regions;
    }

    /** @param values the task's objects that have times */
    void add(Place task, String id, List<JsonNode> values) throws MalformedFileException {
        if (!values.isEmpty() && labelled.add(id) && labelled.size() > 1) {
            throw task.fault("this labels a second recording; export one task at a time");
        }
        for (JsonNode value : values) {
            add(value);
        }
    }

    /** A choice or a note that belongs to a region repeats its times, and is no region of its own. */
    private void add(JsonNode value) throws MalformedFileException {
        Place place = value.place();
        TimeSpan span = Spans.of(
                place, place.number(value.text("start"), "start time"), place.number(value.text("end"), "end time"));
        List<String> labels = new ArrayList<>(value.texts("labels"));
        labels.addAll(value.texts("label"));
        if (labels.isEmpty() && !added.containsKey(span)) {
            labels.addAll(value.texts("choices"));
            labels.addAll(value.texts("text"));
            if (labels.isEmpty()) {
                labels.add("");
            }
        }
        for (String label : labels) {
            if (added.computeIfAbsent(span, unused -> new HashSet<>()).add(label)) {
                regions.add(place, new TimedLabel(span, label));
            }
        }
    }
}
