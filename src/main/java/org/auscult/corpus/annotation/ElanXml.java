package org.auscult.corpus.annotation;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.TextFile;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** ELAN's own EAF file. All tiers are read into one list. An annotation that refers to another has that one's times. */
final class ElanXml implements AnnotationReader {

    private static final int LONGEST_CHAIN = 20;

    @Override
    public boolean recognises(TextFile file) {
        return XmlElement.hasRoot(file, "ANNOTATION_DOCUMENT");
    }

    @Override
    public void read(TextFile file, Regions regions) throws MalformedFileException {
        XmlElement document = XmlElement.parse(file);
        Map<String, String> slots = new HashMap<>();
        document.all("TIME_ORDER", "TIME_SLOT")
                .forEach(slot -> slots.put(slot.attribute("TIME_SLOT_ID"), slot.attribute("TIME_VALUE")));
        Map<String, XmlElement> byId = new HashMap<>();
        annotationsOf(document.all("TIER", "ANNOTATION"))
                .forEach(annotation -> byId.put(annotation.attribute("ANNOTATION_ID"), annotation));
        double origin = origin(document);
        for (XmlElement tier : document.all("TIER")) {
            for (XmlElement annotation : annotationsOf(tier.all("ANNOTATION"))) {
                String value = annotation.all("ANNOTATION_VALUE").stream()
                        .map(XmlElement::text)
                        .collect(joining());
                if (!value.isBlank() || annotation.attribute("ANNOTATION_REF").isEmpty()) {
                    TimeSpan span = span(aligned(annotation, byId), slots, origin);
                    regions.add(annotation.place(), new TimedLabel(span, label(value, tier.attribute("TIER_ID"))));
                }
            }
        }
    }

    /** People often name a tier after a sound, and leave its annotations empty. */
    static String label(String value, String tier) {
        return value.isBlank() && !tier.equals("default") ? tier : value;
    }

    private static List<XmlElement> annotationsOf(List<XmlElement> wrappers) {
        return wrappers.stream().flatMap(wrapper -> wrapper.children().stream()).toList();
    }

    /** The milliseconds of the audio at which ELAN's clock starts. */
    private static double origin(XmlElement document) throws MalformedFileException {
        for (XmlElement media : document.all("HEADER", "MEDIA_DESCRIPTOR")) {
            if (media.attribute("MIME_TYPE").startsWith("audio")
                    && !media.attribute("TIME_ORIGIN").isEmpty()) {
                return media.place().number(media.attribute("TIME_ORIGIN"), "time origin");
            }
        }
        return 0;
    }

    private static XmlElement aligned(XmlElement annotation, Map<String, XmlElement> byId)
            throws MalformedFileException {
        XmlElement current = annotation;
        for (int step = 0; current != null && step < LONGEST_CHAIN; step++) {
            if (current.attribute("ANNOTATION_REF").isEmpty()) {
                return current;
            }
            current = byId.get(current.attribute("ANNOTATION_REF"));
        }
        throw annotation.place().fault("this annotation refers to none that has times");
    }

    private static TimeSpan span(XmlElement annotation, Map<String, String> slots, double origin)
            throws MalformedFileException {
        String start = slots.getOrDefault(annotation.attribute("TIME_SLOT_REF1"), "");
        String end = slots.getOrDefault(annotation.attribute("TIME_SLOT_REF2"), "");
        return Spans.of(
                annotation.place(),
                (origin + annotation.place().number(start, "start time")) / 1000,
                (origin + annotation.place().number(end, "end time")) / 1000);
    }
}
