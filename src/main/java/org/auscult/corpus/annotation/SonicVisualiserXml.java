package org.auscult.corpus.annotation;

import java.util.HashMap;
import java.util.Map;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.TextFile;
import org.auscult.label.TimedLabel;
import org.auscult.sound.TimeSpan;

/** Sonic Visualiser's own SVL file of a layer: instants, regions or boxes, with times in samples. */
final class SonicVisualiserXml implements AnnotationReader {

    @Override
    public boolean recognises(TextFile file) {
        return XmlElement.hasRoot(file, "sv");
    }

    @Override
    public void read(TextFile file, Regions regions) throws MalformedFileException {
        XmlElement root = XmlElement.parse(file);
        Map<String, XmlElement> models = new HashMap<>();
        root.all("data", "model").forEach(model -> models.put(model.attribute("dataset"), model));
        for (XmlElement dataset : root.all("data", "dataset")) {
            XmlElement model = models.getOrDefault(dataset.attribute("id"), dataset);
            double rate = model.place().number(model.attribute("sampleRate"), "sample rate");
            if (rate < 1) {
                throw model.place().fault("the sample rate must be at least 1");
            }
            for (XmlElement point : dataset.all("point")) {
                regions.add(point.place(), region(point, rate));
            }
        }
    }

    private static TimedLabel region(XmlElement point, double rate) throws MalformedFileException {
        Place place = point.place();
        double start = place.number(point.attribute("frame"), "frame");
        double length =
                point.attribute("duration").isEmpty() ? 0 : place.number(point.attribute("duration"), "duration");
        TimeSpan span = Spans.of(place, start / rate, (start + length) / rate);
        if (point.attribute("extent").isEmpty()) {
            return new TimedLabel(span, point.attribute("label"));
        }
        double low = place.number(point.attribute("value"), "low frequency");
        double high = low + place.number(point.attribute("extent"), "range of frequencies");
        return new TimedLabel(span, point.attribute("label"), Bands.of(place, low, high));
    }
}
