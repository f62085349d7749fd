package org.auscult.corpus.annotation;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.auscult.base.JsonCodec;
import org.auscult.corpus.text.JsonNode;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.SoundDescription;
import org.auscult.label.TimedLabel;

/** SPRSound's JSON: a label for the record, and events whose times are milliseconds in strings. */
final class SprSoundJson implements Codec {

    private static final String RECORD = "record_annotation";
    private static final String EVENTS = "event_annotation";
    private static final Gson GSON = JsonCodec.conventions().setPrettyPrinting().create();
    private static final Map<String, String> TYPES = Map.of(
            "normal", "Normal",
            "wheeze", "Wheeze",
            "rhonchi", "Rhonchi",
            "rhonchus", "Rhonchi",
            "stridor", "Stridor",
            "fine-crackle", "Fine Crackle",
            "coarse-crackle", "Coarse Crackle",
            "wheeze-crackle", "Wheeze+Crackle");

    @Override
    public boolean recognises(TextFile file) {
        return file.text().stripLeading().startsWith("{");
    }

    @Override
    public void read(TextFile file, Regions regions) throws MalformedFileException {
        JsonNode root = JsonNode.parse(file);
        JsonNode events = root.member(EVENTS).orElseThrow(() -> file.place().fault("\"" + EVENTS + "\" is missing"));
        for (JsonNode event : events.items("event")) {
            Place place = event.place();
            double start = place.number(event.text("start"), "start time") / 1000;
            double end = place.number(event.text("end"), "end time") / 1000;
            if (event.member("type").isEmpty()) {
                throw place.fault("\"type\" is missing");
            }
            regions.add(place, new TimedLabel(Spans.of(place, start, end), event.text("type")));
        }
        String label = root.text(RECORD);
        if (label.isEmpty()) {
            label = root.text("recording_annotation"); // The name in the publisher's README
        }
        if (!label.isEmpty()) {
            regions.labelRecord(label);
        }
    }

    @Override
    public String write(Annotation annotation, Omissions omissions) {
        omissions.bands();
        omissions.add(
                "These are not among SPRSound's seven event types, and are written as they are",
                annotation.regions().stream().filter(region -> !TYPES.containsKey(Words.slug(region.label()))));
        JsonArray events = new JsonArray();
        for (TimedLabel region : annotation.regions()) {
            JsonObject event = new JsonObject();
            event.addProperty("start", milliseconds(region.start()));
            event.addProperty("end", milliseconds(region.end()));
            event.addProperty("type", TYPES.getOrDefault(Words.slug(region.label()), region.label()));
            events.add(event);
        }
        JsonObject root = new JsonObject();
        root.addProperty(
                RECORD,
                annotation.recordLabel() != null
                        ? annotation.recordLabel()
                        : recordLabel(annotation.regions(), omissions));
        root.add(EVENTS, events);
        return GSON.toJson(root) + "\n";
    }

    private static boolean isNormal(TimedLabel region) {
        SoundDescription heard = SoundDescription.of(region.label());
        return heard.understood() && heard.normal();
    }

    private static String milliseconds(double seconds) {
        return BigDecimal.valueOf(seconds)
                .movePointRight(3)
                .setScale(0, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** CAS and DAS are continuous and discontinuous adventitious sounds. */
    private static String recordLabel(List<TimedLabel> regions, Omissions omissions) {
        boolean crackle = regions.stream().anyMatch(LabelText::hasCrackle);
        if (regions.stream().anyMatch(LabelText::hasWheeze)) {
            return crackle ? "CAS & DAS" : "CAS";
        }
        if (crackle) {
            return "DAS";
        }
        if (!regions.isEmpty()
                && regions.stream().allMatch(region -> LabelText.isBreathCycle(region) || isNormal(region))) {
            return "Normal";
        }
        omissions.add(
                "The labels do not say whether the breath sounds are normal, so the record's label is left empty.");
        return "";
    }
}
