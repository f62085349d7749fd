package org.auscult.corpus.annotation;

import java.util.ArrayList;
import java.util.List;
import org.auscult.corpus.text.JsonNode;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.TextFile;

/** A label for the record, and events whose times are milliseconds in strings. */
public final class SprSoundJson {

    private SprSoundJson() {}

    public static Annotation read(TextFile file) throws MalformedFileException {
        JsonNode root = JsonNode.parse(file);
        JsonNode events = root.member("event_annotation")
                .orElseThrow(() -> file.place().fault("\"event_annotation\" is missing"));
        List<Region> regions = new ArrayList<>();
        for (JsonNode event : events.items("event")) {
            Place place = event.place();
            double start = place.number(event.text("start"), "start time") / 1000;
            double end = place.number(event.text("end"), "end time") / 1000;
            regions.add(new Region(Spans.of(place, start, end), event.text("type")));
        }
        String label = root.text("record_annotation");
        if (label.isEmpty()) {
            label = root.text("recording_annotation"); // The name in the publisher's README
        }
        return new Annotation(regions, label.isEmpty() ? null : label);
    }
}
