package org.auscult.corpus.annotation;

import java.util.regex.Pattern;
import org.auscult.base.Text;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Place;
import org.auscult.corpus.text.TextFile;
import org.auscult.label.TimedLabel;

/** A Praat TextGrid, long or short. All tiers are read into one list; an interval without text is a gap. */
final class TextGrid implements Codec {

    private static final Pattern START = Pattern.compile("\\A[^\n\t]{0,40}\"(ooTextFile|Praat chronological)");

    @Override
    public boolean recognises(TextFile file) {
        return START.matcher(file.text().stripLeading()).find();
    }

    @Override
    public void read(TextFile file, Regions regions) throws MalformedFileException {
        PraatValues values = new PraatValues(file);
        if (!values.text("file type").startsWith("ooTextFile")
                || !values.text("object class").equals("TextGrid")) {
            throw values.place()
                    .fault(
                            "only a TextGrid saved with \"Save as text file\" or \"Save as short text file\" can be read");
        }
        skipTimes(values);
        int tiers = values.next("flag <exists>").equals("<absent>") ? 0 : values.count("number of tiers");
        for (int tier = 0; tier < tiers; tier++) {
            readTier(values, regions);
        }
        values.requireEnd();
    }

    @Override
    public String write(Annotation annotation, Omissions omissions) {
        omissions.recordLabel();
        omissions.bands();
        if (annotation.regions().stream()
                .anyMatch(region -> region.label().isEmpty() && region.span().seconds() > 0)) {
            omissions.add("An interval without text is a gap to Praat, so regions without a label are called \""
                    + TextGridWriter.NO_LABEL + "\".");
        }
        return TextGridWriter.write(annotation.regions());
    }

    private static void readTier(PraatValues values, Regions regions) throws MalformedFileException {
        String kind = values.text("class of a tier");
        boolean points = kind.equals("TextTier");
        if (!points && !kind.equals("IntervalTier")) {
            throw values.place().fault("a tier must be an IntervalTier or a TextTier, not " + Text.quoted(kind));
        }
        values.text("name of the tier");
        skipTimes(values);
        for (int left = values.count("size of the tier"); left > 0; left--) {
            double start = values.number("start time");
            double end = points ? start : values.number("end time");
            Place place = values.place();
            String label = values.text("label");
            if (points || !label.isBlank()) {
                regions.add(values.place(), new TimedLabel(Spans.of(place, start, end), label));
            }
        }
    }

    private static void skipTimes(PraatValues values) throws MalformedFileException {
        values.number("start time");
        values.number("end time");
    }
}
